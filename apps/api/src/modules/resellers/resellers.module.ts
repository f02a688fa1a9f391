import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ResellerRows } from './reseller-rows';
import { ResellerTree } from './reseller-tree';
import { Reseller } from './reseller.entity';
import { ResellersController } from './resellers.controller';
import { ResellersService } from './resellers.service';

@Module({
  imports: [TypeOrmModule.forFeature([Reseller])],
  controllers: [ResellersController],
  providers: [ResellerRows, ResellerTree, ResellersService],
  exports: [ResellerTree, ResellersService],
})
export class ResellersModule {}
