import { Module } from '@nestjs/common';
import { EventsController } from './events.controller';
import { ExactBody } from './exact-body';
import { ForeignWriter } from './foreign-writer';
import { Importer } from './importing/importer';

@Module({
  controllers: [EventsController],
  providers: [ExactBody, ForeignWriter, Importer],
  exports: [Importer],
})
export class IngestingModule {}
