import { Module } from '@nestjs/common';
import { AlertingModule } from '../alerting/alerting.module';
import { SealingModule } from '../sealing/sealing.module';
import { WebhookDispatcher } from './webhook-dispatcher';
import { Feed } from './feed';
import { FeedController } from './feed.controller';
import { DeliveryLeases } from './delivery-leases';
import { WebhookAlerts } from './webhook-alerts';
import { WebhookSender } from './webhook-sender';
import { Webhooks } from './webhooks';
import { WebhooksController } from './webhooks.controller';

@Module({
  imports: [AlertingModule, SealingModule],
  controllers: [FeedController, WebhooksController],
  providers: [WebhookDispatcher, Feed, DeliveryLeases, WebhookAlerts, Webhooks, WebhookSender],
  exports: [Webhooks],
})
export class DeliveringModule {}
