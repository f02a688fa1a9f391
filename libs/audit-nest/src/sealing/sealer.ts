import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable, Logger } from '@nestjs/common';
import type { BeforeApplicationShutdown, OnModuleInit } from '@nestjs/common';
import type { ClientBase } from 'pg';
import type { Select } from '@auditrail/pg-kit';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import { BackgroundJobs } from '../jobs/background-jobs';
import { AuditKeys } from '../keys/audit-keys';
import { AuditDatabase } from '../storage/audit-database';
import { Checkpoints } from './checkpoints';
import { examineBatch, type RejectReason } from './examine-batch';
import { Findings } from './findings';
import { IntegrityAlerts } from './integrity-alerts';
import { ADD_REJECTS, PENDING_IDS, SEALING_SETTINGS, TAKE_BATCH } from './queue.sql';
import { EntryInspector } from './rows/entry-inspector';
import { extendTree, type NewLeaf } from './tree/extend-tree';
import { BrokenTree } from './tree/stored-tree';

const LOCK = 'sealer';
const PAUSE_MS = 200;
const PAUSE_WHILE_BROKEN_MS = 5_000;
const BATCH_SIZE = 4_096;

/** Moves committed entries from the queue into the Merkle tree, on one node at a time. */
@Injectable()
export class Sealer implements OnModuleInit, BeforeApplicationShutdown {
  /** Why this node has stopped sealing, if it has. It goes on once the tree is whole again. */
  problem: string | null = null;
  private readonly logger = new Logger('Integrity');
  private readonly inspector: EntryInspector;
  private readonly select: Select = (sql, values) => this.db.rows(sql, values);

  constructor(
    private readonly db: AuditDatabase,
    private readonly keys: AuditKeys,
    private readonly checkpoints: Checkpoints,
    private readonly alerts: IntegrityAlerts,
    private readonly jobs: BackgroundJobs,
    @Inject(AUDIT_OPTIONS) private readonly options: AuditOptions,
  ) {
    this.inspector = new EntryInspector(keys.hmac);
  }

  onModuleInit(): void {
    this.jobs.every('Sealing', PAUSE_MS, (stopping) => this.tick(stopping));
  }

  async beforeApplicationShutdown(): Promise<void> {
    if (this.options.backgroundJobs === false) return;
    await this.sealPending().catch((error: unknown) => {
      this.logger.error(`Entries are left unsealed until the next start: ${String(error)}`);
    });
  }

  /**
   * Seals and signs everything committed before the call, waiting for another node if need be.
   * Call it outside a transaction. Throws `BrokenTree` if the tree may not be extended.
   */
  async sealPending(): Promise<void> {
    if (this.db.inTransaction) throw new Error('Sealing must commit by itself');
    await this.signAfter(async () => {
      const { last } = await this.pendingIds();
      // Bounded by `last`, so that it ends however fast others write.
      for (let first = last; first !== null && BigInt(first) <= BigInt(last ?? 0);) {
        await this.db.withLock(LOCK, () => this.sealBatch());
        ({ first } = await this.pendingIds());
      }
    });
  }

  private async tick(stopping: AbortSignal): Promise<boolean> {
    let taken: number | undefined;
    try {
      await this.signAfter(async () => {
        if ((await this.pendingIds()).first === null) return;
        taken = await this.db.unlessLocked(LOCK, () => this.sealBatch());
      });
    } catch (error) {
      if (!(error instanceof BrokenTree)) throw error;
      await sleep(PAUSE_WHILE_BROKEN_MS, undefined, { signal: stopping }).catch(() => undefined);
    }
    return taken === BATCH_SIZE;
  }

  /** Runs `work`, then signs the tree head, whichever node moved it. It reports a broken tree. */
  private async signAfter(work: () => Promise<void>): Promise<void> {
    try {
      await work();
      await this.checkpoints.advance();
      this.problem = null;
    } catch (error) {
      if (error instanceof BrokenTree) await this.stopFor(`Sealing has stopped. ${error.message}`);
      throw error;
    }
  }

  private async stopFor(problem: string): Promise<void> {
    if (problem === this.problem) return;
    this.problem = problem;
    // Said at every start, whereas the alert is raised once.
    this.logger.error(problem);
    await this.alerts.raise([problem]);
  }

  private async pendingIds(): Promise<{ first: string | null; last: string | null }> {
    const [ids] = await this.db.rows<{ first: string | null; last: string | null }>(PENDING_IDS);
    return ids ?? { first: null, last: null };
  }

  /** Resolves to the number of entries that left the queue. */
  private async sealBatch(): Promise<number> {
    await this.db.rows(SEALING_SETTINGS);
    const head = await this.checkpoints.trustedHead();
    const taken = await this.db.rows<{ id: string; sealed: true | null }>(TAKE_BATCH, [BATCH_SIZE]);
    const ids = taken.filter(({ sealed }) => !sealed).map(({ id }) => id);
    if (ids.length === 0) return taken.length;

    const client = (await this.db.manager.queryRunner?.connect()) as ClientBase;
    const verdicts = await examineBatch(client, this.inspector, ids);
    const leaves: NewLeaf[] = [];
    const rejects = new Map<string, RejectReason>();
    for (const entryId of ids) {
      const verdict = verdicts.get(entryId) ?? { reason: 'missing' };
      if ('hash' in verdict) leaves.push({ entryId, hash: verdict.hash });
      else rejects.set(entryId, verdict.reason);
    }
    if (leaves.length > 0) await extendTree(this.select, this.keys, head, leaves);
    if (rejects.size > 0) await this.reject(rejects);
    return taken.length;
  }

  private async reject(rejects: Map<string, RejectReason>): Promise<void> {
    await this.db.rows(ADD_REJECTS, [[...rejects.keys()], [...rejects.values()]]);
    const findings = new Findings();
    for (const [id, reason] of rejects) findings.addEntry(reason, id);
    await this.alerts.raise(findings.sentences());
  }
}
