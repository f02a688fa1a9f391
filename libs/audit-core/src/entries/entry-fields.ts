import { cleanChanges } from './clean-changes';
import { TEXT_LIMITS } from './clean-text';
import { type Change, type JsonValue, OUTCOMES } from './entry';
import { ADDRESS, COMPUTED_TEXT, ENTRY_ID, HEX, INSTANT, INTEGER } from './shapes';
import { json, listOf, object, oneOf, optional, orNull, text } from './shapes';
import type { Shape, ValuesOf } from './shapes';

// Each field of an entry is declared here, and nowhere else. A new fact belongs in `context`: a new
// field beside it also needs a column and a new version in leaf.ts.

const NAME = text(TEXT_LIMITS.name);
const ANY_VALUE = orNull(
  json<JsonValue>(TEXT_LIMITS.value, {
    oneOf: [
      { type: 'string' },
      { type: 'number' },
      { type: 'boolean' },
      { type: 'array', items: {} },
      { type: 'object' },
    ],
  }),
);

export const CHANGE: Shape<Change> = object('Change', {
  field: NAME,
  label: NAME,
  old: ANY_VALUE,
  new: ANY_VALUE,
  old_text: text(TEXT_LIMITS.value),
  new_text: text(TEXT_LIMITS.value),
});

const CHANGES: Shape<Change[]> = { ...listOf(CHANGE), clean: cleanChanges };

/** What the API shows of an entry, in the order in which it does. */
export const ENTRY_FIELDS = {
  id: ENTRY_ID,
  created_at: INSTANT,
  recorded_at: INSTANT,
  user_id: orNull(INTEGER),
  username: orNull(NAME),
  user_type: orNull(NAME),
  impersonator: orNull(object('Impersonator', { user_id: INTEGER, username: NAME })),
  api_key: orNull(object('ApiKeyRef', { id: INTEGER, name: NAME })),
  action: NAME,
  outcome: oneOf(OUTCOMES),
  entity_type: NAME,
  entity_id: orNull(NAME),
  entity_name: orNull(NAME),
  description: text(TEXT_LIMITS.description),
  changes: CHANGES,
  reason: orNull(text(TEXT_LIMITS.reason)),
  bulk: orNull(object('BulkSummary', { operation: NAME, succeeded: INTEGER, failed: INTEGER })),
  ip_address: orNull(ADDRESS),
  user_agent: orNull(text(TEXT_LIMITS.userAgent)),
  request: orNull(
    object('RequestSummary', {
      id: NAME,
      method: NAME,
      path: text(TEXT_LIMITS.path),
      /** Route and query parameters; never the body. */
      params: json<Record<string, string | string[]>>(TEXT_LIMITS.path, {
        type: 'object',
        additionalProperties: true,
      }),
    }),
  ),
  source: NAME,
  /** The sender's id for an imported or ingested entry. */
  external_id: orNull(NAME),
  /** The id of the entry that this one undoes. */
  reverts: orNull(ENTRY_ID),
  /** 128 random bits, so that no value can be guessed from the leaf's hash. Null in version 1. */
  nonce: optional(orNull(HEX)),
  /** The host's own id for the user. Null in version 1. */
  actor_id: optional(orNull(NAME)),
  /** More about the circumstances. It has only the members that apply, and is null in version 1. */
  context: optional(
    orNull(
      object('EntryContext', {
        /** Names the sign-in. It can't be used as a credential. */
        session: optional(NAME),
      }),
    ),
  ),
};

/** What is stored and sealed with an entry, but not shown. */
export const UNSHOWN_FIELDS = {
  actor_scope: INTEGER,
  entity_scope: INTEGER,
  /** Hex SHA-256 over `itemLine` of each bulk item in order; null unless `bulk` is set. */
  items_digest: orNull(COMPUTED_TEXT),
  search_text: COMPUTED_TEXT,
};

/** An entry as the API shows it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- keeps the name in messages
export interface AuditEntry extends ValuesOf<typeof ENTRY_FIELDS> {}

export type Impersonator = NonNullable<AuditEntry['impersonator']>;
export type ApiKeyRef = NonNullable<AuditEntry['api_key']>;
export type BulkSummary = NonNullable<AuditEntry['bulk']>;
export type RequestSummary = NonNullable<AuditEntry['request']>;
