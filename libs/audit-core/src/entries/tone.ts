import type { AuditEntry } from './entry-fields';

export type Tone = 'routine' | 'destructive' | 'failed';

/** How much attention an entry deserves; the histogram stacks by this. */
export function toneOf(entry: Pick<AuditEntry, 'action' | 'outcome' | 'bulk'>): Tone {
  if (entry.outcome !== 'success') return 'failed';
  const deletes = entry.action === 'delete' || entry.bulk?.operation === 'delete';
  return deletes ? 'destructive' : 'routine';
}
