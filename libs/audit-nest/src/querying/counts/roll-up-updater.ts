import { Injectable, type OnModuleInit } from '@nestjs/common';
import { BackgroundJobs } from '../../jobs/background-jobs';
import { followLog } from '../../jobs/follow-log';
import { AuditDatabase } from '../../storage/audit-database';
import { ROLL_UP_SQL } from './roll-up.sql';
import { COUNTS_CURSOR } from './roll-ups';

const PAUSE_MS = 2_000;
const BATCH_SIZE = 50_000;

/** Keeps the roll-ups by following the log, so that no writer touches them. */
@Injectable()
export class RollUpUpdater implements OnModuleInit {
  constructor(
    private readonly db: AuditDatabase,
    private readonly jobs: BackgroundJobs,
  ) {}

  onModuleInit(): void {
    this.jobs.every('Counting', PAUSE_MS, () => this.countBatch());
  }

  /** True if more may be waiting. */
  countBatch(size = BATCH_SIZE): Promise<boolean> {
    return followLog(this.db, COUNTS_CURSOR, size, async (from, to) => {
      await this.db.rows(ROLL_UP_SQL, [from, to]);
    });
  }
}
