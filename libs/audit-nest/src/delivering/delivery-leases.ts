import { Injectable } from '@nestjs/common';
import { AuditDatabase } from '../storage/audit-database';
import { WebhookAlerts } from './webhook-alerts';
import type { Attempt } from './webhook-sender';
import type { WebhookSettings } from './webhook.diff';
import { type Encrypted, Webhooks } from './webhooks';
import { END_LEASE, LOCK_IF_UNEDITED, PAUSE, TAKE_LEASE } from './webhooks.sql';

const GONE = 410;
export const TOO_LARGE = 413;
const STILL_TOO_LARGE =
  'The receiver answered 413 even to a short message. Raise its limit to a few kilobytes.';

interface Lease extends WebhookSettings {
  lease: string;
  position: number;
  plain_ids_before: number;
  checkpoint_due: boolean;
  last_error: string | null;
}

/** One lease of a webhook, and what has been achieved under it. */
export interface Turn extends Lease {
  storedUrl: Buffer;
  delivered: boolean;
  shortened: number;
  checkpointSize?: number;
  failure?: Omit<Attempt, 'ok'>;
}

/** Leases a webhook to one node at a time, and stores the progress made under each lease. */
@Injectable()
export class DeliveryLeases {
  constructor(
    private readonly db: AuditDatabase,
    private readonly webhooks: Webhooks,
    private readonly alerts: WebhookAlerts,
  ) {}

  /** Null if the webhook has no work, must wait, or is with another node. */
  async take(id: number): Promise<Turn | null> {
    const [row] = await this.db.rows<Encrypted<Lease>>(TAKE_LEASE, [id]);
    if (!row) return null;
    const lease = this.webhooks.decrypted<Lease>(row);
    return { ...lease, storedUrl: row.url, delivered: false, shortened: 0 };
  }

  end(turn: Turn): Promise<void> {
    const { id, lease, position, checkpointSize = null, delivered, shortened, failure } = turn;
    const error = failure?.status === TOO_LARGE ? STILL_TOO_LARGE : (failure?.error ?? null);
    return this.db.transaction(async () => {
      const wait = failure ? await this.handleFailure(turn, failure) : 0;
      const outcome = [position, checkpointSize, delivered, error, wait, shortened];
      await this.db.rows(END_LEASE, [id, lease, ...outcome]);
    });
  }

  /** Pauses the webhook on a 410 and raises an alert on a 413. Gives the least seconds to wait. */
  private async handleFailure(
    turn: Turn,
    { status, waitSeconds = 0 }: Omit<Attempt, 'ok'>,
  ): Promise<number> {
    // After an edit, the answer may be from a receiver that is no longer the webhook's.
    const unedited = await this.db.rows(LOCK_IF_UNEDITED, [turn.id, turn.lease, turn.storedUrl]);
    if (unedited.length === 0) return 0;
    if (status === GONE) {
      await this.db.rows(PAUSE, [turn.id]);
      await this.alerts.paused(turn);
    } else if (status === TOO_LARGE && (turn.delivered || turn.last_error !== STILL_TOO_LARGE)) {
      await this.alerts.blocked(turn, STILL_TOO_LARGE);
    }
    return waitSeconds;
  }
}
