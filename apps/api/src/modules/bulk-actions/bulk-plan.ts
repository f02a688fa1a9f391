import type { Change } from '@auditrail/core';
import type { AuditLocale } from '@auditrail/nest';
import type { SubscriberRow } from '../subscribers/subscriber-rows';
import { subscriberDiff } from '../subscribers/subscriber.diff';
import type { Property } from '../subscribers/subscribers.sql';

export type Patch = Partial<SubscriberRow>;

export interface Accepted {
  patch: Patch;
  /** Empty if the subscriber is already as asked; it is then left alone. */
  changes: Change[];
}

export type Verdict = Accepted | { error: string };

/** What a bulk action does to each target, apart from finding, locking, writing and recording. */
export interface BulkPlan {
  operation: string;
  /** Begins the description. */
  title: string;
  /** What `decide` needs of a row. */
  reads: readonly Property[];
  decide(row: SubscriberRow): Verdict;
}

export function accept(row: SubscriberRow, patch: Patch, presentation: AuditLocale): Accepted {
  return { patch, changes: subscriberDiff.changes(row, { ...row, ...patch }, presentation) };
}

/** Decides once for all the rows that agree in `reads`: most of a large selection do. */
export function decidingAlike(
  reads: readonly Property[],
  decide: BulkPlan['decide'],
): Pick<BulkPlan, 'reads' | 'decide'> {
  const verdicts = new Map<string, Verdict>();
  return {
    reads,
    decide(row) {
      let key = '';
      for (const name of reads) key += `${String(row[name])}\0`;
      let verdict = verdicts.get(key);
      if (!verdict) verdicts.set(key, (verdict = decide(row)));
      return verdict;
    },
  };
}
