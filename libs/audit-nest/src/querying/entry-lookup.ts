import { Injectable } from '@nestjs/common';
import type { AuditEntry, BulkItem } from '@auditrail/core';
import { bindings } from '@auditrail/pg-kit';
import { scopePredicate, type VisibleScopes } from '../filtering/predicate.sql';
import { AuditDatabase } from '../storage/audit-database';
import { ENTRY_COLUMNS } from '../storage/entry-columns';
import { noSuchEntry } from './entry-id.decorator';

/** Single entries, from the primary: a link to one that was just written must open. */
@Injectable()
export class EntryLookup {
  constructor(private readonly db: AuditDatabase) {}

  /** Throws a 404 for an entry that is missing or out of scope. */
  async get(id: string, scopes: VisibleScopes): Promise<AuditEntry> {
    const { bind, values } = bindings();
    const [entry] = await this.db.rows<AuditEntry>(
      `SELECT ${ENTRY_COLUMNS} FROM audit_logs e
       WHERE e.id = ${bind(id, 'bigint')} AND ${scopePredicate(scopes, bind)}`,
      values,
    );
    if (!entry) throw noSuchEntry();
    return entry;
  }

  /** The targets of an entry that `get` has given, from position `start`. */
  items(entry: AuditEntry, start: number, limit: number): Promise<BulkItem[]> {
    return this.db.rows<BulkItem>(
      `SELECT entity_id, entity_name, outcome, error, changes FROM audit_items
       WHERE entry_id = $1 AND position >= $2 ORDER BY position LIMIT $3`,
      [entry.id, start, limit],
    );
  }
}
