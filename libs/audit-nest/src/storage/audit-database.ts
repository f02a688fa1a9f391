import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { isSessionEnded } from '@auditrail/http-kit';
import { NO_TIME_LIMITS } from '@auditrail/pg-kit';

const LOCK_KEY = `hashtextextended('auditrail:' || $1, 0)`;

/** The way to the database for audited code: it joins the transaction that the entry is in. */
@Injectable()
export class AuditDatabase {
  private readonly current = new AsyncLocalStorage<EntityManager>();

  constructor(private readonly dataSource: DataSource) {}

  get inTransaction(): boolean {
    return this.current.getStore() !== undefined;
  }

  /** The open transaction's manager, or the pool's outside one. */
  get manager(): EntityManager {
    return this.current.getStore() ?? this.dataSource.manager;
  }

  /** Runs `work` in a transaction, or in the one that is already open. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    if (this.inTransaction) return work();
    return this.dataSource.transaction((manager) => this.current.run(manager, work));
  }

  /**
   * Runs `work` in a transaction, after any other that holds `name` on any node has ended. The role's
   * time limits don't apply: a start or a bundle must not fail for having waited its turn.
   */
  async withLock<T>(name: string, work: () => Promise<T>): Promise<T> {
    let mayRepeat = !this.inTransaction;
    const attempt = (): Promise<T> =>
      this.transaction(async () => {
        await this.rows(NO_TIME_LIMITS);
        mayRepeat = false;
        await this.rows(`SELECT pg_advisory_xact_lock(${LOCK_KEY})`, [name]);
        return work();
      });
    // A busy process, as at a start, can overrun the idle limit before it gets to lift it.
    return attempt().catch((error: unknown) => {
      if (mayRepeat && isSessionEnded(error)) return attempt();
      throw error;
    });
  }

  /** Like `withLock`, but gives undefined at once where that would wait. */
  unlessLocked<T>(name: string, work: () => Promise<T>): Promise<T | undefined> {
    return this.transaction(async () => {
      const [lock] = await this.rows<{ held: boolean }>(
        `SELECT pg_try_advisory_xact_lock(${LOCK_KEY}) AS held`,
        [name],
      );
      if (!lock?.held) return undefined;
      // A batch that outlasts a limit would be tried, and cut off, for ever.
      await this.rows(NO_TIME_LIMITS);
      return work();
    });
  }

  /** The rows that any statement returns; TypeORM's own `query` wraps those of UPDATE and DELETE. */
  async rows<Row>(sql: string, parameters: unknown[] = []): Promise<Row[]> {
    const open = this.manager.queryRunner;
    const runner = open ?? this.dataSource.createQueryRunner();
    try {
      return (await runner.query(sql, parameters, true)).records as Row[];
    } finally {
      if (!open) await runner.release();
    }
  }
}
