import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { AuditEntry } from '@auditrail/core';
import { filterInForce } from '../filtering/account-names';
import { HostPolicy } from '../host/host-policy';
import { BackgroundJobs } from '../jobs/background-jobs';
import { AuditKeys } from '../keys/audit-keys';
import { Checkpoints } from '../sealing/checkpoints';
import { AuditDatabase } from '../storage/audit-database';
import { scanLog } from './log-scan.sql';
import {
  checkpointMessage,
  entryMessage,
  entryMessageId,
  type Message,
  shortEntryMessage,
} from './messages';
import { TOO_LARGE, type Turn, DeliveryLeases } from './delivery-leases';
import { WebhookSender } from './webhook-sender';
import { SELECT_READY } from './webhooks.sql';

const PAUSE_MS = 500;
const ENTRIES_PER_TURN = 100;
/** No delivery starts later than this in a turn, which keeps a turn well within its lease. */
const TURN_MS = 5_000;
const UNREADABLE = "The log could not be read. The server's own log has the cause.";

/** Delivers each webhook's entries in log order, at least once. No receiver waits for another. */
@Injectable()
export class WebhookDispatcher implements OnModuleInit, OnModuleDestroy {
  private readonly logger = new Logger('Webhooks');
  private readonly running = new Map<number, Promise<void>>();
  private readonly stop = new AbortController();

  constructor(
    private readonly db: AuditDatabase,
    private readonly jobs: BackgroundJobs,
    private readonly policy: HostPolicy,
    private readonly checkpoints: Checkpoints,
    private readonly keys: AuditKeys,
    private readonly leases: DeliveryLeases,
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
      const turn = await this.leases.take(id);
      if (!turn) return;
      try {
        if (turn.send_entries) await this.sendEntries(turn, stop);
        if (turn.checkpoint_due) await this.sendCheckpoint(turn, stop);
      } catch (error) {
        turn.failure = { status: null, error: UNREADABLE };
        throw error;
      } finally {
        await this.leases.end(turn);
      }
    }
  }

  private async sendEntries(turn: Turn, stop: AbortSignal): Promise<void> {
    const deadline = performance.now() + TURN_MS;
    const { found, position } = await scanLog((sql, values) => this.db.rows(sql, values), {
      filter: await filterInForce(turn.filter, this.policy),
      scopes: 'all',
      position: turn.position,
      limit: ENTRIES_PER_TURN,
    });
    for (const { index, leafHash, entry } of found) {
      turn.position = index;
      if (turn.delivered && performance.now() > deadline) return;
      const id =
        index < turn.plain_ids_before
          ? `entry_${entry.id}`
          : entryMessageId(entry, leafHash, this.keys.origin);
      if (!(await this.sendEntry(turn, id, entry, stop))) return;
    }
    turn.position = position;
  }

  /** An entry that is too large for the receiver goes again in its short form. */
  private async sendEntry(
    turn: Turn,
    id: string,
    entry: AuditEntry,
    stop: AbortSignal,
  ): Promise<boolean> {
    if (await this.send(turn, entryMessage(id, entry), stop)) return true;
    if (turn.failure?.status !== TOO_LARGE) return false;
    turn.failure = undefined;
    const sent = await this.send(turn, shortEntryMessage(id, entry), stop);
    if (sent) turn.shortened++;
    return sent;
  }

  private async sendCheckpoint(turn: Turn, stop: AbortSignal): Promise<void> {
    const checkpoint = await this.checkpoints.latest();
    if (await this.send(turn, checkpointMessage(checkpoint), stop)) {
      turn.checkpointSize = checkpoint.size;
    }
  }

  /** Nothing more is sent after a failure. A shutdown isn't held against the receiver. */
  private async send(turn: Turn, message: Message, stop: AbortSignal): Promise<boolean> {
    if (turn.failure || stop.aborted) return false;
    const attempt = await this.sender.send(turn, message, stop);
    if (attempt.ok) turn.delivered = true;
    else if (!stop.aborted) turn.failure = attempt;
    return attempt.ok;
  }
}
