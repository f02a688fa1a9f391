import { Module } from '@nestjs/common';
import { EventsController } from './events.controller';
import { ExactBody } from './exact-body';
import { ForeignWriter } from './foreign-writer';

@Module({
  controllers: [EventsController],
  providers: [ExactBody, ForeignWriter],
  exports: [ForeignWriter],
})
export class IngestingModule {}
