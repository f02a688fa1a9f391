import { Injectable } from '@nestjs/common';
import { AuditDatabase } from '../storage/audit-database';
import { PRUNE_TALLIES, REDATE_TALLIES } from './alert-engine.sql';

const PRUNE_EVERY_MS = 10 * 60_000;

/** Forgets old tallies. A clock that jumps ahead must not make the current ones look old. */
@Injectable()
export class TallyPruner {
  /** The database's time minus this process's monotonic time, as first measured. */
  private clockOffset?: number;
  private prunedAt = performance.now();

  constructor(private readonly db: AuditDatabase) {}

  async pruneIfDue(monotonicNow = performance.now()): Promise<void> {
    this.clockOffset ??= (await this.databaseTime()) - monotonicNow;
    if (monotonicNow - this.prunedAt < PRUNE_EVERY_MS) return;
    await this.db.rows(REDATE_TALLIES);
    await this.db.rows(PRUNE_TALLIES, [new Date(this.clockOffset + monotonicNow)]);
    this.prunedAt = monotonicNow;
  }

  private async databaseTime(): Promise<number> {
    const [row] = await this.db.rows<{ now: Date }>('SELECT now()');
    return Number(row?.now);
  }
}
