import { Module } from '@nestjs/common';
import { ResellerRows } from './reseller-rows';
import { ResellersController } from './resellers.controller';
import { ResellersService } from './resellers.service';

@Module({
  controllers: [ResellersController],
  providers: [ResellerRows, ResellersService],
  exports: [ResellersService],
})
export class ResellersModule {}
