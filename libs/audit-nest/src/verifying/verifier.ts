import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { primaryConfig } from '@auditrail/pg-kit';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import { BackgroundJobs } from '../jobs/background-jobs';
import { AuditKeys } from '../keys/audit-keys';
import { Checkpoints } from '../sealing/checkpoints';
import { IntegrityAlerts } from '../sealing/integrity-alerts';
import { CLAIM_VERIFICATION, RECORD_VERIFICATION } from '../sealing/state.sql';
import { BrokenTree } from '../sealing/tree/stored-tree';
import { startedWithoutCheckpoint } from '../sealing/unchecked';
import { AuditDatabase } from '../storage/audit-database';
import { summarise, verifyLog } from './verify-log';

const LOOK_EVERY_MS = 60_000;
const [SHORTEST_PAUSE_MS, LONGEST_PAUSE_MS] = [5 * 60_000, 24 * 3_600_000];
/** About a thousand times what an entry takes to check, so that the cost stays negligible. */
const PAUSE_PER_ENTRY_MS = 15;

/** Verifies the whole log on a schedule and on request, and reports what it finds. */
@Injectable()
export class Verifier implements OnModuleInit, OnModuleDestroy {
  private readonly stop = new AbortController();
  private current: Promise<unknown> = Promise.resolve();
  private waiting?: Promise<void>;
  private lastRunAt?: number;
  private readonly startedAt = performance.now();

  constructor(
    private readonly db: AuditDatabase,
    private readonly dataSource: DataSource,
    private readonly keys: AuditKeys,
    private readonly checkpoints: Checkpoints,
    private readonly alerts: IntegrityAlerts,
    private readonly jobs: BackgroundJobs,
    @Inject(AUDIT_OPTIONS) private readonly options: AuditOptions,
  ) {}

  onModuleInit(): void {
    this.jobs.every('Verification', LOOK_EVERY_MS, (stopping) => this.verifyIfDue(stopping));
  }

  async onModuleDestroy(): Promise<void> {
    this.stop.abort();
    await this.current;
  }

  /** A run that starts after this call. Calls made during another run share the next one. */
  verifyNow(): Promise<void> {
    if (!this.waiting) {
      this.waiting = this.current.then(() => {
        this.waiting = undefined;
        return this.run();
      });
      this.current = this.waiting.catch(() => undefined);
    }
    return this.waiting;
  }

  async verifyIfDue(stopping?: AbortSignal): Promise<void> {
    if (!(await this.isDue())) return;
    const stop = (): void => this.stop.abort();
    stopping?.addEventListener('abort', stop);
    try {
      await this.verifyNow();
    } catch (error) {
      if (!this.stop.signal.aborted) throw error;
    } finally {
      stopping?.removeEventListener('abort', stop);
    }
  }

  private async isDue(): Promise<boolean> {
    // The database's record of the last run could be forged, so this node keeps its own clock too.
    if (performance.now() - (this.lastRunAt ?? this.startedAt) > LONGEST_PAUSE_MS) return true;
    // A small log is checked at every start too.
    const shortest = this.lastRunAt === undefined ? 0 : SHORTEST_PAUSE_MS;
    const claimed = await this.db.rows(CLAIM_VERIFICATION, [
      PAUSE_PER_ENTRY_MS,
      SHORTEST_PAUSE_MS,
      shortest,
      LONGEST_PAUSE_MS,
    ]);
    return claimed.length > 0;
  }

  private async run(): Promise<void> {
    const { signal } = this.stop;
    this.lastRunAt = performance.now();
    const database = primaryConfig(this.dataSource);
    const { dataDir } = this.options;
    // On a first start, the sealer may not have saved a checkpoint yet.
    await this.checkpoints.advance().catch((error: unknown) => {
      if (!(error instanceof BrokenTree)) throw error;
    });
    const report = await verifyLog({ database, keys: this.keys, dataDir, signal });
    const { sizeTakenOnTrust } = this.checkpoints;
    if (sizeTakenOnTrust) report.unchecked.push(startedWithoutCheckpoint(sizeTakenOnTrust));
    const intact = report.findings.length === 0;
    await this.db.transaction(async () => {
      const [before] = await this.db.rows<{ intact: boolean | null }>(
        'SELECT intact FROM audit_verification',
      );
      await this.db.rows(RECORD_VERIFICATION, [intact, summarise(report)]);
      if (!intact) await this.alerts.raise(report.findings);
      else if (before?.intact === false) await this.alerts.forget();
    });
  }
}
