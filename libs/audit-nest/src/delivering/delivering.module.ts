import { Module } from '@nestjs/common';
import { AlertingModule } from '../alerting/alerting.module';
import { SealingModule } from '../sealing/sealing.module';
import { Dispatcher } from './dispatcher';
import { Feed } from './feed';
import { FeedController } from './feed.controller';
import { Turns } from './turns';
import { WebhookAlerts } from './webhook-alerts';
import { WebhookSender } from './webhook-sender';
import { Webhooks } from './webhooks';
import { WebhooksController } from './webhooks.controller';

@Module({
  imports: [AlertingModule, SealingModule],
  controllers: [FeedController, WebhooksController],
  providers: [Dispatcher, Feed, Turns, WebhookAlerts, Webhooks, WebhookSender],
  exports: [Webhooks],
})
export class DeliveringModule {}
