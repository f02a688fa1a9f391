import { createHash } from 'node:crypto';
import type { ClientBase } from 'pg';
import { type BulkItem, canonicalJson, itemLine } from '@auditrail/core/internal';
import { copyIn } from '@auditrail/pg-kit';
import { buildItem } from './build-record';

const COLUMNS = [
  'entry_id',
  'position',
  'entity_id',
  'entity_name',
  'search_name',
  'outcome',
  'error',
  'changes',
];

/** Stores a bulk entry's targets, and gives their `items_digest`. */
export async function writeItems(
  client: ClientBase,
  entryId: string,
  items: readonly BulkItem[],
): Promise<string> {
  const digest = createHash('sha256');
  await copyIn(client, 'audit_items', COLUMNS, items, (given, position) => {
    const item = buildItem(given, position);
    digest.update(itemLine(item));
    const { entity_id, entity_name, search_name, outcome, error, changes } = item;
    return [
      entryId,
      position,
      entity_id,
      entity_name,
      search_name,
      outcome,
      error,
      canonicalJson(changes),
    ];
  });
  return digest.digest('hex');
}
