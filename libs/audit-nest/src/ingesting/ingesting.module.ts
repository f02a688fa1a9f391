import { Module } from '@nestjs/common';
import { EventsController } from './events.controller';
import { ExactBody } from './exact-body';
import { ExternalEventWriter } from './external-event-writer';

@Module({
  controllers: [EventsController],
  providers: [ExactBody, ExternalEventWriter],
  exports: [ExternalEventWriter],
})
export class IngestingModule {}
