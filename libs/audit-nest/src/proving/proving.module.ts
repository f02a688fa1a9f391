import { Module } from '@nestjs/common';
import { SealingModule } from '../sealing/sealing.module';
import { Verifier } from '../verifying/verifier';
import { BundleWriter } from './bundle-writer';
import { Proofs } from './proofs';
import { SealingController } from './sealing.controller';

@Module({
  imports: [SealingModule],
  controllers: [SealingController],
  providers: [BundleWriter, Proofs, Verifier],
  exports: [BundleWriter],
})
export class ProvingModule {}
