import type { AuditPrincipal } from '@auditrail/nest';
import type { Bind } from '@auditrail/pg-kit';
import { containing } from '../../platform/resources/paging';
import type { Subscriber } from './subscriber.entity';
import type { SubscriberFilter } from './subscribers.dto';

// Edits and bulk actions are the hot paths, so they go without the ORM. The table's alias is `s`.

/** The stored columns and their types. */
export const COLUMN_TYPES = {
  id: 'integer',
  username: 'text',
  password_hash: 'text',
  service_id: 'integer',
  status: 'text',
  price: 'numeric',
  expiry_date: 'date',
  full_name: 'text',
  email: 'text',
  phone: 'text',
  address: 'text',
  note: 'text',
  reseller_id: 'integer',
  nas_id: 'integer',
  static_ip: 'inet',
  mac_address: 'text',
  auto_renew: 'boolean',
  last_modified_by: 'text',
  created_at: 'timestamptz',
  deleted_at: 'timestamptz',
} as const satisfies Record<Exclude<keyof Subscriber, keyof typeof LOOKUPS>, string>;

/** What is read from other tables: `[table, column, key]`. */
export const LOOKUPS = {
  service_name: ['services', 'name', 'service_id'],
  period_days: ['services', 'period_days', 'service_id'],
  reseller_name: ['resellers', 'name', 'reseller_id'],
  nas_name: ['nas_devices', 'name', 'nas_id'],
} as const;

export type Column = keyof typeof COLUMN_TYPES;
export type Lookup = keyof typeof LOOKUPS;
export type Property = Column | Lookup;

export function isColumn(name: string): name is Column {
  return Object.hasOwn(COLUMN_TYPES, name);
}

/** Rows are locked in id order, so that two bulk actions can't deadlock. */
export function selectSql(
  properties: readonly Property[],
  where: string,
  { lock, limit }: { lock: boolean; limit: number },
): string {
  const lookups = [...new Set(properties)].filter((name): name is Lookup => !isColumn(name));
  const columns = new Set([
    ...properties.filter(isColumn),
    ...lookups.map((name) => LOOKUPS[name][2]),
  ]);
  const selected = [...columns].map((name) =>
    // The driver would make a `date` into midnight in the server's zone.
    COLUMN_TYPES[name] === 'date' ? `to_json(s.${name}) #>> '{}' AS ${name}` : `s.${name}`,
  );
  const joins = new Set(
    lookups.map((name) => {
      const [table, , key] = LOOKUPS[name];
      return `LEFT JOIN ${table} ON ${table}.id = s.${key}`;
    }),
  );
  const lookedUp = lookups.map((name) => `${LOOKUPS[name][0]}.${LOOKUPS[name][1]} AS ${name}`);
  // Joined outside the locking query, so that a row which changed during a wait is joined afresh.
  return `SELECT ${[...selected, ...lookedUp].join(', ')}
    FROM (SELECT ${[...columns].join(', ')} FROM subscribers s WHERE ${where}
          ORDER BY id LIMIT ${limit} ${lock ? 'FOR NO KEY UPDATE' : ''}) s
    ${[...joins].join(' ')} ORDER BY s.id`;
}

/** `$1` is the id, and the columns' values follow. */
export function updateOneSql(columns: readonly Column[]): string {
  const assignments = columns.map((name, at) => `${name} = $${at + 2}`);
  return `UPDATE subscribers SET ${assignments.join(', ')} WHERE id = $1`;
}

export function scopeSql({ visibleScopes }: AuditPrincipal, bind: Bind): string {
  if (visibleScopes === 'all') return 'true';
  return `s.reseller_id = ANY(${bind(visibleScopes ?? [], 'integer[]')})`;
}

/** The list and a bulk action share this, so that a filter means the same in both. */
export function filterSql(filter: SubscriberFilter, caller: AuditPrincipal, bind: Bind): string {
  const tests = [
    scopeSql(caller, bind),
    `s.deleted_at IS ${filter.archived ? 'NOT NULL' : 'NULL'}`,
  ];
  for (const column of ['status', 'service_id', 'reseller_id', 'nas_id'] as const) {
    const value = filter[column];
    if (value !== undefined) tests.push(`s.${column} = ${bind(value, COLUMN_TYPES[column])}`);
  }
  if (filter.expires_from) tests.push(`s.expiry_date >= ${bind(filter.expires_from, 'date')}`);
  if (filter.expires_to) tests.push(`s.expiry_date <= ${bind(filter.expires_to, 'date')}`);
  if (filter.q) {
    const pattern = bind(containing(filter.q), 'text');
    const searched = ['username', 'full_name', 'email', 'phone'];
    tests.push(`(${searched.map((column) => `s.${column} ILIKE ${pattern}`).join(' OR ')})`);
  }
  return tests.join(' AND ');
}
