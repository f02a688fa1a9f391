import { canonicalJson } from './canonical-json';
import type { BulkItem } from './entry';
import { ENTRY_FIELDS, UNSHOWN_FIELDS } from './entry-fields';
import type { ValuesOf } from './shapes';

/** The scope of whatever belongs to no tenant. Only unrestricted readers see it. */
export const ROOT_SCOPE = 0;

/** Every stored field but the stamp, which is derived from them. */
export const RECORD_FIELDS = { ...ENTRY_FIELDS, ...UNSHOWN_FIELDS };

export type RecordField = keyof typeof RECORD_FIELDS;

/** What is hashed. `v` is the version of the leaf, which decides the other members. */
export interface EntryRecord extends ValuesOf<typeof RECORD_FIELDS> {
  v: number;
}

// prettier-ignore
const VERSION_1: readonly RecordField[] = [
  'action', 'actor_scope', 'api_key', 'bulk', 'changes', 'created_at', 'description', 'entity_id',
  'entity_name', 'entity_scope', 'entity_type', 'external_id', 'id', 'impersonator', 'ip_address',
  'items_digest', 'outcome', 'reason', 'recorded_at', 'request', 'reverts', 'search_text', 'source',
  'user_agent', 'user_id', 'user_type', 'username',
];

/**
 * Each version's members besides `v`. Sealed logs depend on these lists for good. The migration for
 * a new version must rename the tree head's stamp column, which stops older nodes from sealing.
 */
export const LEAF_MEMBERS: ReadonlyMap<number, readonly RecordField[]> = new Map([
  [1, VERSION_1],
  [2, [...VERSION_1, 'actor_id', 'context', 'nonce']],
]);

/** The version that entries are written in. */
export const LEAF_VERSION = 2;

/** Whether a leaf's `v` names a version that only a later release can check. */
export function isLaterLeafVersion(version: unknown): boolean {
  return Number.isInteger(version) && (version as number) > LEAF_VERSION;
}

/**
 * The leaf of a stored row: the row without the null columns that its version lacks. If such a
 * column does hold a value, it is kept and the row fails its proof, since the API would otherwise
 * show a value that was never sealed.
 */
export function leafRecord(row: EntryRecord): EntryRecord {
  const members: readonly string[] = LEAF_MEMBERS.get(row.v) ?? Object.keys(row);
  const kept = Object.entries(row).filter(
    ([name, value]) => value !== null || members.includes(name),
  );
  return Object.fromEntries(kept) as unknown as EntryRecord;
}

/** A bulk item as stored and hashed. */
export interface ItemRecord extends BulkItem {
  position: number;
  /** `searchText` of the name, or '' without one. */
  search_name: string;
}

/** A Merkle leaf is the UTF-8 of this text. */
export function leafText(record: EntryRecord): string {
  return canonicalJson(record);
}

export function itemLine(item: ItemRecord): string {
  return `${canonicalJson(item)}\n`;
}
