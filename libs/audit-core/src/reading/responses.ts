import type { BulkItem, Change, JsonValue } from '../entries/entry';
import type { AuditEntry } from '../entries/entry-fields';
import type { Tone } from '../entries/tone';

export interface EntryPage {
  data: AuditEntry[];
  meta: { next_cursor: string | null; total: number; total_exact: boolean };
}

export interface ItemPage {
  data: BulkItem[];
  meta: { next_cursor: string | null; total: number };
}

/** `GET /audit/feed`. `after=latest` gives no entries and the cursor of the log's end. */
export interface FeedPage {
  data: AuditEntry[];
  meta: { next_cursor: string; has_more: boolean };
}

export const GROUP_KEYS = ['ip', 'user', 'action', 'entity_type', 'outcome', 'source'] as const;
export type GroupKey = (typeof GROUP_KEYS)[number];

export interface Group {
  key: string | null;
  count: number;
  first_at: string;
  last_at: string;
}

export interface GroupList {
  data: Group[];
  /** `truncated`: there are more groups than `limit`. */
  meta: { truncated: boolean };
}

export const INTERVALS = ['minute', 'hour', 'day', 'week', 'month', 'year'] as const;
export type Interval = (typeof INTERVALS)[number];

export interface HistogramBucket extends Record<Tone, number> {
  start: string;
  end: string;
  count: number;
}

export interface Histogram {
  /** Consecutive buckets, empty ones included. */
  data: HistogramBucket[];
  meta: { interval: Interval; timezone: string; total: number };
}

/** `GET /audit/context`: what the explorer needs to know about its host and its reader. */
export interface ExplorerContext {
  timezone: string;
  username: string;
  is_admin: boolean;
  can_export: boolean;
  /** The reader sees only part of the log. */
  scoped: boolean;
  actions: string[];
  entities: { type: string; label: string; revertible: boolean }[];
  /** For admins: a peer that sends forwarding headers but isn't a trusted proxy. */
  untrusted_proxy: { address: string; last_seen_at: string } | null;
}

/** `GET /audit/history?entity_type=&entity_id=&limit=&cursor=`, newest first. */
export interface HistoryPage {
  /** `changes` are this record's own, also where `entry` is a bulk action. */
  data: { entry: AuditEntry; changes: Change[] }[];
  meta: { next_cursor: string | null };
}

/** `GET /audit/state?entity_type=&entity_id=&at=` */
export interface EntityState {
  at: string;
  status: 'unknown' | 'not_created' | 'present' | 'deleted';
  /** False when the reader's scope, or a missing create entry, may hide part of the history. */
  complete: boolean;
  fields: { field: string; label: string; value: JsonValue; text: string; changed_at: string }[];
}

/** `GET /audit/:id/revert`: what `POST` to the same path would do. */
export interface RevertPreview {
  revertible: boolean;
  /** Why the entry can't be undone; null if it can. */
  reason: string | null;
  summary: string;
  /** From the current value to the restored one. Empty for a bulk action. */
  changes: Change[];
  /** Fields changed since; any of them makes the revert a 409. */
  conflicts: { field: string; label: string; expected_text: string; current_text: string }[];
  /** Labels of secret fields, which stay as they are. */
  skipped_secrets: string[];
  bulk: { succeeded: number; failed: number } | null;
}

export interface RevertResult {
  audit_id: string;
  bulk: { succeeded: number; failed: number } | null;
}
