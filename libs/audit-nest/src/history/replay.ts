import { sameValue, wasCut } from '@auditrail/core/internal';
import type { Change, EntityState, JsonValue } from '@auditrail/core/internal';

/** One thing that happened to a record. For a bulk entry, `action` is its operation. */
export interface HistoryStep {
  created_at: string;
  action: string;
  changes: Change[];
}

type StateField = EntityState['fields'][number];

/**
 * A record's audited fields after `steps`, which must be in the order in which they were written.
 * A deleted record keeps its last values. `complete` says that the steps begin with its creation,
 * and that each one finds the record as those before it left it.
 */
export function replay(steps: readonly HistoryStep[]): Omit<EntityState, 'at'> {
  const fields = new Map<string, StateField>();
  let status: EntityState['status'] = 'unknown';
  let complete = steps.length > 0;
  for (const step of steps) {
    const { created_at, action, changes } = step;
    complete &&= followsOn(step, status, fields);
    status = action === 'delete' ? 'deleted' : 'present';
    // These actions list every field that has a value, so they also make up for missing steps.
    const listsAll = action === 'create' || action === 'restore' || action === 'delete';
    if (listsAll) {
      for (const [name, { value }] of fields) {
        if (value !== null && !changes.some(({ field }) => field === name)) fields.delete(name);
      }
    }
    for (const change of changes) {
      const { field, label } = change;
      const [value, text] =
        action === 'delete' ? [change.old, change.old_text] : [change.new, change.new_text];
      const known = fields.get(field);
      const repeated = listsAll && known && sameValue(known.value, value);
      fields.set(field, {
        field,
        label,
        value,
        text,
        changed_at: repeated ? known.changed_at : created_at,
      });
    }
  }
  return { status, complete, fields: [...fields.values()] };
}

/** False if the step shows that something happened to the record which the log doesn't hold. */
function followsOn(
  { action, changes }: HistoryStep,
  status: EntityState['status'],
  fields: ReadonlyMap<string, StateField>,
): boolean {
  if (action === 'create') return status !== 'present';
  if (status !== (action === 'restore' ? 'deleted' : 'present')) return false;
  const found = new Map(
    changes.map((change) => [change.field, action === 'restore' ? change.new : change.old]),
  );
  const listsAll = (action === 'restore' || action === 'delete') && changes.length > 0;
  const names = [...found.keys(), ...(listsAll ? fields.keys() : [])];
  return names.every((name) => mayBeSame(found.get(name), fields.get(name)?.value));
}

/** Two entries keep different parts of one long value, so such values can't be compared. */
function mayBeSame(one: JsonValue = null, other: JsonValue = null): boolean {
  return sameValue(one, other) || (wasCut(one) && wasCut(other));
}
