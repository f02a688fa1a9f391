import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { HostPolicy } from '../access/host-policy';
import { readStoredFilter } from '../filtering/stored-filter';
import { BackgroundJobs } from '../jobs/background-jobs';
import { Checkpoints } from '../sealing/checkpoints';
import { AuditDatabase } from '../storage/audit-database';
import { scanLog } from './log-scan.sql';
import { type Message, WebhookSender } from './webhook-sender';
import type { WebhookSettings } from './webhook.diff';
import { type Encrypted, Webhooks } from './webhooks';
import { END_LEASE, SELECT_READY, TAKE_LEASE } from './webhooks.sql';

const PAUSE_MS = 500;
const ENTRIES_PER_TURN = 100;
/** No delivery starts later than this in a turn, which keeps a turn well within its lease. */
const TURN_MS = 5_000;

/** One lease of a webhook, and what has been achieved under it. */
interface Turn extends WebhookSettings {
  lease: string;
  position: number;
  checkpoint_due: boolean;
  checkpointSize?: number;
  delivered?: boolean;
  error?: string | null;
}

/** Delivers each webhook's entries in log order, at least once. No receiver waits for another. */
@Injectable()
export class Dispatcher implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger('Webhooks');
  private readonly running = new Map<number, Promise<void>>();
  private readonly stop = new AbortController();

  constructor(
    private readonly db: AuditDatabase,
    private readonly jobs: BackgroundJobs,
    private readonly policy: HostPolicy,
    private readonly checkpoints: Checkpoints,
    private readonly webhooks: Webhooks,
    private readonly sender: WebhookSender,
  ) {}

  onModuleInit(): void {
    this.jobs.every('Webhook delivery', PAUSE_MS, () => this.startReady());
  }

  async onModuleDestroy(): Promise<void> {
    this.stop.abort();
    await Promise.all(this.running.values());
  }

  private async startReady(): Promise<void> {
    for (const { id } of await this.db.rows<{ id: number }>(SELECT_READY)) {
      if (this.running.has(id)) continue;
      const run = this.catchUp(id, AbortSignal.any([this.stop.signal]))
        .catch((error: unknown) => this.logger.error(`Webhook ${id} failed: ${String(error)}`))
        .finally(() => this.running.delete(id));
      this.running.set(id, run);
    }
  }

  private async catchUp(id: number, stop: AbortSignal): Promise<void> {
    while (!stop.aborted) {
      const [leased] = await this.db.rows<Encrypted<Turn>>(TAKE_LEASE, [id]);
      if (!leased) return;
      const turn = this.webhooks.decrypted<Turn>(leased);
      try {
        if (turn.send_entries) await this.sendEntries(turn, stop);
        if (turn.checkpoint_due) await this.sendCheckpoint(turn, stop);
      } catch (error) {
        turn.error = "The log could not be read. The server's own log has the cause.";
        throw error;
      } finally {
        const { lease, position, checkpointSize = null, delivered = false, error = null } = turn;
        await this.db.rows(END_LEASE, [id, lease, position, checkpointSize, delivered, error]);
      }
    }
  }

  private async sendEntries(turn: Turn, stop: AbortSignal): Promise<void> {
    const deadline = Date.now() + TURN_MS;
    const { found, position } = await scanLog((sql, values) => this.db.rows(sql, values), {
      filter: readStoredFilter(turn.filter, (await this.policy.locale()).timezone),
      scopes: 'all',
      position: turn.position,
      limit: ENTRIES_PER_TURN,
    });
    for (const { index, entry } of found) {
      turn.position = index;
      if (turn.delivered && Date.now() > deadline) return;
      const message: Message = {
        id: `entry_${entry.id}`,
        type: 'audit.entry',
        timestamp: entry.created_at,
        data: entry,
      };
      if (!(await this.send(turn, message, stop))) return;
    }
    turn.position = position;
  }

  private async sendCheckpoint(turn: Turn, stop: AbortSignal): Promise<void> {
    const checkpoint = await this.checkpoints.latest();
    const message: Message = {
      id: `checkpoint_${checkpoint.size}`,
      type: 'audit.checkpoint',
      timestamp: new Date().toISOString(),
      data: checkpoint,
    };
    if (await this.send(turn, message, stop)) turn.checkpointSize = checkpoint.size;
  }

  /** Nothing more is sent after a failure. A shutdown isn't held against the receiver. */
  private async send(turn: Turn, message: Message, stop: AbortSignal): Promise<boolean> {
    if (turn.error || stop.aborted) return false;
    const { ok, error } = await this.sender.send(turn, message, stop);
    turn.delivered ||= ok;
    if (!stop.aborted) turn.error = error;
    return ok;
  }
}
