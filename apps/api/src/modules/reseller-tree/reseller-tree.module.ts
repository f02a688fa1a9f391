import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ResellerTree } from './reseller-tree';
import { Reseller } from './reseller.entity';

/** Who is below whom, which every owned record needs. Managing resellers is in `resellers`. */
@Module({
  imports: [TypeOrmModule.forFeature([Reseller])],
  providers: [ResellerTree],
  exports: [ResellerTree],
})
export class ResellerTreeModule {}
