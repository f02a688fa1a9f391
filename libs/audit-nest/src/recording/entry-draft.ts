import type { BulkItem, Change, Outcome } from '@auditrail/core';
import type { AuditActor } from '../host/principal';

/** What happened. Who, when and from where come from the context. */
export interface EntryDraft {
  action: string;
  /** By default `success`, or `failure` for a bulk entry in which no target succeeded. */
  outcome?: Outcome;
  entityType: string;
  entityId?: number | string | null;
  entityName?: string | null;
  /** The tenant that the entity belongs to, if any. */
  entityScope?: number | null;
  description: string;
  changes?: Change[];
  /** Makes it a bulk entry, with one item for each target. */
  bulk?: { operation: string; items: BulkItem[] };
  /** Replaces the caller, as for a login, where there is none yet. */
  actor?: AuditActor;
}
