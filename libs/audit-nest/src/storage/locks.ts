import type { AuditDatabase } from './audit-database';
import { NO_TIME_LIMITS } from './sessions';

const LOCK_KEY = `hashtextextended('auditrail:' || $1, 0)`;

/**
 * Runs `work` in a transaction, after any other that holds `name` on any node has ended. The role's
 * time limits don't apply: a start or a bundle must not fail for having waited its turn.
 */
export function withLock<T>(db: AuditDatabase, name: string, work: () => Promise<T>): Promise<T> {
  return db.transaction(async () => {
    await db.rows(NO_TIME_LIMITS);
    await db.rows(`SELECT pg_advisory_xact_lock(${LOCK_KEY})`, [name]);
    return work();
  });
}

/** Like `withLock`, but gives undefined at once where that would wait. */
export function unlessLocked<T>(
  db: AuditDatabase,
  name: string,
  work: () => Promise<T>,
): Promise<T | undefined> {
  return db.transaction(async () => {
    const [lock] = await db.rows<{ held: boolean }>(
      `SELECT pg_try_advisory_xact_lock(${LOCK_KEY}) AS held`,
      [name],
    );
    return lock?.held ? work() : undefined;
  });
}
