import { Module } from '@nestjs/common';
import { IngestingModule } from '../ingesting/ingesting.module';
import { Importer } from './importer';

@Module({ imports: [IngestingModule], providers: [Importer] })
export class ImportingModule {}
