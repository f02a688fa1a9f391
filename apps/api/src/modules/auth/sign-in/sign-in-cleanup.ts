import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AuditContext, AuditDatabase, BackgroundJobs } from '@auditrail/nest';
import { CodePrompts } from './code-prompts';
import { FailureLog } from './failure-log';

const SUMMARY_AFTER_MS = 5_000;
const ADDRESSES_PER_USER = 100;

// $1 is now. The hour on either side is for a node whose clock differs. What is dated later than
// that was written by a clock that has been set back since.
const EARLIER = `$1::timestamptz - interval '1 hour'`;
const LATER = `$1::timestamptz + interval '1 hour'`;
const PRUNING = [
  `DELETE FROM lockouts WHERE locked_until < ${EARLIER} OR locked_at > ${LATER}`,
  `DELETE FROM login_failures WHERE failed_at NOT BETWEEN
     ${EARLIER} - (SELECT make_interval(mins => lockout_minutes) FROM settings) AND ${LATER}`,
  `DELETE FROM login_turns WHERE last_turn_at NOT BETWEEN ${EARLIER} AND ${LATER}`,
  ...['login_tallies', 'login_name_tallies'].map(
    (table) =>
      `DELETE FROM ${table} WHERE minute NOT BETWEEN ${EARLIER} AND ${LATER} AND held_since IS NULL`,
  ),
  `UPDATE login_addresses SET last_login_at = $1 WHERE last_login_at > ${LATER}`,
];

/** Keeps each user's newest $1 addresses. Pruning by age would let a fast clock delete them all. */
const PRUNE_ADDRESSES = `
  DELETE FROM login_addresses WHERE (user_id, address) IN (
    SELECT user_id, address FROM (
      SELECT *, row_number() OVER (PARTITION BY user_id ORDER BY last_login_at DESC) AS place
      FROM login_addresses) ranked
    WHERE place > $1)`;

/** Writes flood summaries and unanswered two-factor prompts, and prunes expired sign-in state. */
@Injectable()
export class SignInCleanup implements OnModuleInit {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly jobs: BackgroundJobs,
    private readonly failures: FailureLog,
    private readonly prompts: CodePrompts,
  ) {}

  onModuleInit(): void {
    this.jobs.every('Summarising failed logins', 2_000, () =>
      this.failures.summarise(new Date(Date.now() - SUMMARY_AFTER_MS)),
    );
    this.jobs.every('Recording unanswered prompts', 5_000, () => this.prompts.recordLapsed());
    this.jobs.every('Pruning sign-in state', 600_000, () => this.prune());
  }

  async prune(): Promise<void> {
    for (const statement of PRUNING) await this.runOnOneNode(statement, this.context.now());
    await this.runOnOneNode(PRUNE_ADDRESSES, ADDRESSES_PER_USER);
  }

  private async runOnOneNode(statement: string, value: unknown): Promise<void> {
    await this.db.unlessLocked('sign-in-pruning', () => this.db.rows(statement, [value]));
  }
}
