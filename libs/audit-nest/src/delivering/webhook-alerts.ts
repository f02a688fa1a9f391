import { Injectable } from '@nestjs/common';
import { Alerts } from '../alerting/alerts';
import { AuditRecorder } from '../recording/audit-recorder';
import { webhookDiff, type WebhookSettings } from './webhook.diff';

/** Tells admins of deliveries that won't go on until someone acts. Call it in a transaction. */
@Injectable()
export class WebhookAlerts {
  constructor(
    private readonly audit: AuditRecorder,
    private readonly alerts: Alerts,
  ) {}

  async paused(webhook: WebhookSettings): Promise<void> {
    const description = `Paused webhook "${webhook.name}": its receiver answered 410 Gone`;
    await this.audit.updated(
      webhookDiff,
      webhook,
      { ...webhook, is_active: false },
      { description },
    );
    await this.raise(
      'Webhook paused',
      webhook,
      `${description}. Its entries wait until it is resumed.`,
    );
  }

  blocked(webhook: WebhookSettings, error: string): Promise<void> {
    return this.raise('Webhook blocked', webhook, `Webhook "${webhook.name}" is blocked. ${error}`);
  }

  private async raise(title: string, { id }: WebhookSettings, description: string): Promise<void> {
    const evidence = {
      entity_type: [webhookDiff.entity],
      entity_id: String(id),
      from: '1970-01-01',
    };
    await this.alerts.raise({ rule_name: title, description, evidence });
  }
}
