import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { DeliveryResult, Webhook } from '@auditrail/core/internal';
import { invalidField } from '@auditrail/http-kit';
import { rowById, rowWithinLimit, withSent } from '../alerting/stored-rows';
import { checkedFilter } from '../filtering/stored-filter';
import { AuditKeys } from '../keys/audit-keys';
import { Cipher } from '../keys/cipher';
import { AuditRecorder } from '../recording/audit-recorder';
import { AuditDatabase } from '../storage/audit-database';
import { testMessage } from './messages';
import { SECRET_PREFIX, WebhookSender } from './webhook-sender';
import { checkedUrl, maskedUrl } from './webhook-url';
import { webhookDiff, type WebhookSettings } from './webhook.diff';
import type { CreateWebhookDto, UpdateWebhookDto, WebhookWithSecretDto } from './webhooks.dto';
import * as sql from './webhooks.sql';

/** A row as stored. */
export type Encrypted<T> = Omit<T, 'url' | 'secret'> & { url: Buffer; secret: Buffer };

const MAX_WEBHOOKS = 20;
const DEFAULTS = { filter: {}, send_entries: true, send_checkpoints: false, is_active: true };

/** Keeps webhooks. Whatever waits for DNS or for a receiver does so outside a transaction. */
@Injectable()
export class Webhooks {
  private readonly cipher: Cipher;

  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly sender: WebhookSender,
    keys: AuditKeys,
  ) {
    this.cipher = Cipher.forPurpose(keys.encryption, 'webhook');
  }

  async list(): Promise<Webhook[]> {
    const rows = await this.db.rows<Encrypted<Webhook>>(sql.SELECT_STATUS, [null]);
    return rows.map((row) => this.shown(row));
  }

  async get(id: number): Promise<Webhook> {
    return this.shown(await rowById(this.db, 'webhook', sql.SELECT_STATUS, [id]));
  }

  /** How many sealed entries the slowest active webhook is behind. */
  async largestLag(): Promise<number> {
    const [row] = await this.db.rows<{ lag: number }>(sql.LARGEST_LAG);
    return row?.lag ?? 0;
  }

  async create({ start, ...dto }: CreateWebhookDto): Promise<WebhookWithSecretDto> {
    const filter = dto.filter && checkedFilter(dto.filter);
    const url = await this.allowedUrl(dto.url);
    const secret = newSecret();
    const defaults = { ...DEFAULTS, name: new URL(url).host, url, secret };
    const settings = withSent<Omit<WebhookSettings, 'id'>>(defaults, { ...dto, filter, url });
    return this.db.transaction(async () => {
      const values = [MAX_WEBHOOKS, start === 'beginning', ...this.columns(settings)];
      const inserted = await this.db.rows<{ id: number }>(sql.INSERT, values);
      const { id } = rowWithinLimit(inserted, MAX_WEBHOOKS, 'webhooks');
      await this.audit.created(webhookDiff, { ...settings, id });
      return { ...(await this.get(id)), secret };
    });
  }

  async update(id: number, dto: UpdateWebhookDto): Promise<Webhook> {
    const filter = dto.filter && checkedFilter(dto.filter);
    const keepsUrl = dto.url === (await this.get(id)).url;
    const url = dto.url === undefined || keepsUrl ? undefined : await this.allowedUrl(dto.url);
    return this.change(id, { ...dto, filter, url });
  }

  async rotateSecret(id: number): Promise<WebhookWithSecretDto> {
    const secret = newSecret();
    return { ...(await this.change(id, { secret })), secret };
  }

  async delete(id: number): Promise<void> {
    await this.audit.deleted(webhookDiff, await this.settings(sql.DELETE, id));
  }

  /** Sends a message that holds nothing of the log. If it arrives, the back-off ends. */
  async test(id: number): Promise<DeliveryResult> {
    const receiver = await this.settings(sql.SELECT_SETTINGS, id);
    const { ok, status, error } = await this.sender.send(receiver, testMessage(id));
    if (ok) await this.db.rows(sql.RETRY_NOW, [id]);
    return { ok, status, error };
  }

  decrypted<T extends WebhookSettings>(row: Encrypted<T>): T {
    const [url, secret] = [this.cipher.decrypt(row.url), this.cipher.decrypt(row.secret)];
    return { ...row, url, secret } as T;
  }

  private change(id: number, sent: Partial<WebhookSettings>): Promise<Webhook> {
    return this.db.transaction(async () => {
      const before = await this.settings(`${sql.SELECT_SETTINGS} FOR UPDATE`, id);
      const after = withSent(before, sent);
      if (await this.audit.updated(webhookDiff, before, after)) {
        await this.db.rows(sql.UPDATE, [id, ...this.columns(after)]);
      }
      return this.get(id);
    });
  }

  private async allowedUrl(text: string): Promise<string> {
    const url = checkedUrl(text);
    const refusal = await this.sender.refusal(url);
    if (refusal) throw invalidField('url', refusal);
    return url;
  }

  private async settings(statement: string, id: number): Promise<WebhookSettings> {
    return this.decrypted(await rowById(this.db, 'webhook', statement, [id]));
  }

  private shown(row: Encrypted<Webhook>): Webhook {
    return { ...row, url: maskedUrl(this.cipher.decrypt(row.url)) };
  }

  private columns(settings: Omit<WebhookSettings, 'id'>): unknown[] {
    const { name, filter, send_entries, send_checkpoints, is_active } = settings;
    const [url, secret] = [this.cipher.encrypt(settings.url), this.cipher.encrypt(settings.secret)];
    return [name, url, secret, filter, send_entries, send_checkpoints, is_active];
  }
}

function newSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}
