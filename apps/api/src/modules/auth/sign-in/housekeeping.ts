import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AuditDatabase } from '@auditrail/nest';
import { BackgroundJobs, unlessLocked } from '@auditrail/nest/internal';
import { FailureLog } from './failure-log';

const SUMMARY_AFTER_MS = 5_000;

// An hour late, so that a node whose clock is behind still finds what it needs.
const SPENT = [
  `lockouts WHERE locked_until < now() - interval '1 hour'`,
  `login_failures WHERE failed_at <
     now() - interval '1 hour' - (SELECT make_interval(mins => lockout_minutes) FROM settings)`,
  `login_turns WHERE last_turn_at < now() - interval '1 hour'`,
  `login_tallies WHERE minute < now() - interval '1 hour' AND held_since IS NULL`,
  `login_addresses WHERE last_login_at < now() - interval '90 days'`,
];

/** Writes the summaries of floods, and forgets sign-in state that has run out. */
@Injectable()
export class Housekeeping implements OnModuleInit {
  constructor(
    private readonly db: AuditDatabase,
    private readonly jobs: BackgroundJobs,
    private readonly failures: FailureLog,
  ) {}

  onModuleInit(): void {
    this.jobs.every('Summarising failed logins', 2_000, () =>
      this.failures.summarise(new Date(Date.now() - SUMMARY_AFTER_MS)),
    );
    this.jobs.every('Pruning sign-in state', 600_000, () => this.prune());
  }

  async prune(): Promise<void> {
    for (const rows of SPENT) {
      await unlessLocked(this.db, 'sign-in-pruning', () => this.db.rows(`DELETE FROM ${rows}`));
    }
  }
}
