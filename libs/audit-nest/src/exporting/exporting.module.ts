import { Module } from '@nestjs/common';
import { ProvingModule } from '../proving/proving.module';
import { QueryingModule } from '../querying/querying.module';
import { ExportController } from './export.controller';
import { Exporter } from './exporter';

@Module({
  imports: [QueryingModule, ProvingModule],
  controllers: [ExportController],
  providers: [Exporter],
})
export class ExportingModule {}
