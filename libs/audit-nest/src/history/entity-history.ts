import { Injectable } from '@nestjs/common';
import type { AuditEntry, Change, EntityState, HistoryPage } from '@auditrail/core/internal';
import { type Bind, bindings } from '@auditrail/pg-kit';
import { encodeCursor, type Position } from '../querying/listing/cursor';
import { ReadPool } from '../storage/read-pool';
import { firstActionSql, stepsSql, type Subject, timelineSql } from './history.sql';
import { type HistoryStep, replay } from './replay';

@Injectable()
export class EntityHistory {
  constructor(private readonly pool: ReadPool) {}

  async timeline(
    subject: Subject,
    after: Position | undefined,
    limit: number,
  ): Promise<HistoryPage> {
    const rows = await this.select<AuditEntry & { own_changes: Change[] }>((bind) =>
      timelineSql(subject, after, limit + 1, bind),
    );
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    return {
      data: rows
        .slice(0, limit)
        .map(({ own_changes, ...entry }) => ({ entry, changes: own_changes })),
      meta: { next_cursor: last ? encodeCursor(last) : null },
    };
  }

  /** Without a `moment`, the state after every step there is. */
  async state(subject: Subject, moment?: Date): Promise<EntityState> {
    const now = new Date();
    const at = moment ?? now;
    const state = replay(
      await this.select<HistoryStep>((bind) => stepsSql(subject, at, now, bind)),
    );
    if (state.status === 'unknown') {
      const [first] = await this.select<HistoryStep>((bind) => firstActionSql(subject, bind));
      if (first?.action === 'create')
        Object.assign(state, { status: 'not_created', complete: true });
    }
    // `complete` is always false for a scoped reader, or it would reveal whether entries are
    // hidden.
    return { at: at.toISOString(), ...state, complete: state.complete && subject.scopes === 'all' };
  }

  private select<Row>(statement: (bind: Bind) => string): Promise<Row[]> {
    const { bind, values } = bindings();
    const sql = statement(bind);
    return this.pool.read((select) => select<Row>(sql, values));
  }
}
