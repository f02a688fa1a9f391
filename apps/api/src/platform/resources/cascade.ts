import type { DiffBuilder } from '@auditrail/core';
import type { AuditRecorder } from '@auditrail/nest';

/** Records of one type that a change to another record may create, change or delete. */
export interface Dependants<Row> {
  diff: DiffBuilder<Row>;
  /** All of them as they are at the moment, under row locks. */
  lock(): Promise<Row[]>;
}

/**
 * Runs `change` in the open transaction, and gives each dependant that it touched an entry of its
 * own. The rows are compared before and after, so what a foreign key does is seen too.
 */
export async function cascading<Row, Result>(
  audit: AuditRecorder,
  { diff, lock }: Dependants<Row>,
  change: () => Promise<Result>,
): Promise<Result> {
  const earlier = new Map((await lock()).map((row) => [diff.id(row), row]));
  const result = await change();
  for (const after of await lock()) {
    const before = earlier.get(diff.id(after));
    earlier.delete(diff.id(after));
    await (before ? audit.updated(diff, before, after) : audit.created(diff, after));
  }
  for (const gone of earlier.values()) await audit.deleted(diff, gone);
  return result;
}
