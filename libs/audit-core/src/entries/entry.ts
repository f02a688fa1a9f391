export type JsonValue =
  string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

export const OUTCOMES = ['success', 'failure', 'denied'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** The actions that Auditrail itself writes. Other systems may send their own names. */
export const ACTIONS = [
  'create',
  'update',
  'delete',
  'restore',
  'login',
  'logout',
  'login_failed',
  'login_prompt',
  'bulk_action',
  'impersonate',
  'view',
  'export',
  'import',
  'alert',
] as const;

/** The shape of an action or entity type name. */
export const NAME_PATTERN = /^[a-z][a-z0-9_.-]{0,63}$/;

/** The `source` of the host application's own entries; no import or event may claim it. */
export const OWN_SOURCE = 'panel';

/** One field's old and new value, for programs and as people read them. */
export interface Change {
  field: string;
  label: string;
  old: JsonValue;
  new: JsonValue;
  old_text: string;
  new_text: string;
}

/** One target of a bulk entry. */
export interface BulkItem {
  entity_id: string;
  entity_name: string | null;
  outcome: 'success' | 'failure';
  error: string | null;
  changes: Change[];
}
