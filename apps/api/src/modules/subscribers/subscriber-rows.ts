import { Injectable } from '@nestjs/common';
import { Problem } from '@auditrail/http-kit';
import { AuditDatabase, type AuditPrincipal } from '@auditrail/nest';
import { type Bind, bindings } from '@auditrail/pg-kit';
import { hideForeignNames, hideForeignUsernames } from '../../platform/resources/foreign-names';
import { unique } from '../../platform/resources/rows';
import type { Subscriber } from './subscriber.entity';
import {
  COLUMN_TYPES,
  isColumn,
  type Lookup,
  LOOKUPS,
  type Property,
  scopeSql,
  selectSql,
  updateOneSql,
} from './subscribers.sql';

export interface SubscriberRow extends Subscriber {
  /** The billing period of the subscriber's service. */
  period_days: number;
}

export const ALL_PROPERTIES = Object.keys({ ...COLUMN_TYPES, ...LOOKUPS }) as Property[];

export function noSuchSubscriber(id: number): Problem {
  return new Problem(404, `There is no subscriber with id ${id}.`);
}

/** Reads and writes subscribers in as few statements as possible. */
@Injectable()
export class SubscriberRows {
  constructor(private readonly db: AuditDatabase) {}

  /** In id order, as the caller may read them. Only `properties` are filled in. */
  async select(
    caller: AuditPrincipal,
    properties: readonly Property[],
    where: (bind: Bind) => string,
    options: { lock: boolean; limit: number },
  ): Promise<SubscriberRow[]> {
    const { bind, values } = bindings();
    const sql = selectSql(properties, where(bind), options);
    const rows = await this.db.rows<SubscriberRow>(sql, values);
    // While the statement waited for a lock, a row may have been pointed at a record that is too
    // new for the statement's snapshot. Its name is then null, so read again.
    const lookups = properties.filter((name): name is Lookup => !isColumn(name));
    const missed = lookups.some((name) =>
      rows.some((row) => row[name] === null && row[LOOKUPS[name][2]] !== null),
    );
    const current = missed ? await this.db.rows<SubscriberRow>(sql, values) : rows;
    await this.hideForeign(caller, current);
    return current;
  }

  async hideForeign(caller: AuditPrincipal, rows: readonly Subscriber[]): Promise<void> {
    const nas = { table: 'nas_devices', id: 'nas_id', name: 'nas_name' } as const;
    await hideForeignNames(this.db, caller, rows, nas);
    await hideForeignUsernames(this.db, caller, rows, 'last_modified_by');
  }

  /** A subscriber in the caller's scope, archived or not; else a 404. */
  async find(
    caller: AuditPrincipal,
    id: number,
    { lock }: { lock: boolean },
  ): Promise<SubscriberRow> {
    const where = (bind: Bind): string =>
      `s.id = ${bind(id, 'integer')} AND ${scopeSql(caller, bind)}`;
    const [row] = await this.select(caller, ALL_PROPERTIES, where, { lock, limit: 1 });
    if (!row) throw noSuchSubscriber(id);
    return row;
  }

  async update(id: number, patch: Partial<Subscriber>): Promise<void> {
    const columns = Object.keys(patch).filter(isColumn);
    const values = columns.map((name) => patch[name]);
    await unique('username', 'subscriber', this.db.rows(updateOneSql(columns), [id, ...values]));
  }
}
