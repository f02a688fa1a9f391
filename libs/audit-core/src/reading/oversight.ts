import type { FilterParams } from '../filters/filters';
import type { GroupKey } from './responses';

/** `GET /audit/status` */
export interface LogStatus {
  /** Entries in the latest checkpoint; null for a reader who sees only part of the log. */
  sealed_size: number | null;
  sealed_at: string | null;
  pending: number | null;
  /** `complete` is false if an intact log could be checked only in part. */
  last_verified: { at: string; intact: boolean; complete: boolean; summary: string } | null;
  /** For admins: why the log can't be trusted now. */
  problem: string | null;
}

/** `GET /audit/checkpoint` */
export interface CheckpointResponse {
  checkpoint: string;
  verifier_key: string;
  size: number;
}

/** `GET /audit/:id/proof`; bytes and hashes in base64. */
export interface ProofResponse {
  leaf: string;
  index: number;
  proof: string[];
  checkpoint: string;
}

/** `/audit/searches`: list `{ data }`, `POST { name, filter, group_by }`, `DELETE /:id`. */
export interface SavedSearch {
  /** Null for a built-in search. */
  id: number | null;
  name: string;
  filter: FilterParams;
  group_by: GroupKey | null;
}

/** `/audit/alert-rules`: list `{ data }`, `POST`, `PATCH /:id`, `DELETE /:id`. */
export interface AlertRule {
  id: number;
  name: string;
  filter: FilterParams;
  threshold: number;
  window_minutes: number;
  group_by: GroupKey | null;
  /** A bulk entry counts once, or once for each target that it changed. */
  counts: 'entries' | 'targets';
  /** If set, the rule fires on an entry that matches this, in a group that is at its threshold. */
  followed_by: FilterParams | null;
  is_active: boolean;
  built_in: boolean;
}

/** `GET /audit/alerts` lists the open ones as `{ data }`; `POST /:id/acknowledge` closes one. */
export interface Alert {
  id: number;
  entry_id: string;
  rule_name: string;
  description: string;
  raised_at: string;
  /** Finds the entries of the burst. Like `description`, it grows while the burst goes on. */
  evidence: FilterParams;
}

/**
 * `/audit/webhooks`: list `{ data }`, `POST`, `PATCH /:id`, `DELETE /:id`, `POST /:id/test` and
 * `POST /:id/rotate-secret`. Creating and rotating also give `secret`, this once.
 */
export interface Webhook {
  id: number;
  name: string;
  /** With `***` for its credentials. Sent back unchanged, it keeps them. */
  url: string;
  filter: FilterParams;
  send_entries: boolean;
  send_checkpoints: boolean;
  is_active: boolean;
  /** Sealed entries that are still to be sent, or to be passed over by the filter. */
  lag: number;
  /** How long ago the oldest entry counted in `lag` was recorded. */
  lag_seconds: number;
  last_delivered_at: string | null;
  /** Null once a delivery has succeeded. */
  last_error: string | null;
  /** Failed attempts in a row. */
  failures: number;
  /** Entries that were too large for the receiver, and went in their short form. */
  shortened: number;
  next_attempt_at: string | null;
}

/** What came of one request to a receiver. */
export interface DeliveryResult {
  ok: boolean;
  status: number | null;
  error: string | null;
}
