import { cleanChanges, cleanJson, INTEGER, LEAF_VERSION, object } from '@auditrail/core/internal';
import { cleanDescription, RECORD_FIELDS, searchText, TEXT_LIMITS } from '@auditrail/core/internal';
import type { BulkItem, EntryRecord, ItemRecord } from '@auditrail/core/internal';
import { parseAddress } from '@auditrail/http-kit';

type Given = Omit<EntryRecord, 'v' | 'id' | 'nonce' | 'bulk' | 'items_digest' | 'search_text'>;
type NeverNull = {
  [Field in keyof Given]-?: null extends Given[Field] ? never : Field;
}[keyof Given];

/**
 * An entry before it has an id. Nullable fields may be left out. Texts need no cleaning, but times
 * must be ISO, in UTC.
 */
export type NewEntry = Pick<Given, NeverNull> & Partial<Given>;

export interface StoredBulk {
  operation: string;
  items: readonly Pick<BulkItem, 'outcome'>[];
  /** The `items_digest`. */
  digest: string;
}

const RECORD = object('Record', { ...RECORD_FIELDS, v: INTEGER });

/** Exactly what will be read back from the database, so that it can be stamped beforehand. */
export function buildRecord(
  { id, nonce }: { id: string; nonce: string },
  entry: NewEntry,
  bulk?: StoredBulk,
): EntryRecord {
  const record = RECORD.clean(entry as EntryRecord);
  record.description = cleanDescription(entry.description, entry.changes);
  record.v = LEAF_VERSION;
  record.id = id;
  record.nonce = nonce;
  record.actor_id ??= record.user_id?.toString() ?? null;
  record.context ??= {};
  if (record.ip_address !== null) record.ip_address = parseAddress(record.ip_address);
  record.search_text = searchText(record.description);
  record.items_digest = bulk?.digest ?? null;
  record.bulk = bulk ? summarise(bulk) : null;
  return record;
}

function summarise({ operation, items }: StoredBulk): EntryRecord['bulk'] {
  const succeeded = items.filter((item) => item.outcome === 'success').length;
  return RECORD_FIELDS.bulk.clean({ operation, succeeded, failed: items.length - succeeded });
}

/** Its keys are in alphabetical order, which lets `canonicalJson` take its quick path. */
export function buildItem(item: BulkItem, position: number): ItemRecord {
  const name = cleanJson(item.entity_name, TEXT_LIMITS.name);
  return {
    changes: cleanChanges(item.changes),
    entity_id: cleanJson(item.entity_id, TEXT_LIMITS.name),
    entity_name: name,
    error: cleanJson(item.error, TEXT_LIMITS.reason),
    outcome: item.outcome,
    position,
    search_name: searchText(name ?? ''),
  };
}
