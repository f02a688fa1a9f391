import { Injectable } from '@nestjs/common';
import type { BulkItem } from '@auditrail/core';
import { bindings } from '@auditrail/pg-kit';
import type { AuditPrincipal } from '../host/principal';
import { AuditDatabase } from '../storage/audit-database';
import { BULK_RESULT_COLUMNS, bulkResultsFrom } from './history.sql';

/** What one bulk entry did to one of its targets. */
export interface BulkResult extends Pick<BulkItem, 'outcome' | 'error' | 'changes'> {
  audit_id: string;
  created_at: Date;
  username: string | null;
  impersonator_name: string | null;
  operation: string;
  description: string;
}

/** For a host's own page of a record. It keeps to the reader's scope, and checks no permission. */
@Injectable()
export class BulkHistory {
  constructor(private readonly db: AuditDatabase) {}

  /** The bulk entries that had the record as a target, failures included, newest first. */
  async of(
    reader: AuditPrincipal,
    record: { entityType: string; entityId: number | string },
    { offset, limit }: { offset: number; limit: number },
  ): Promise<{ data: BulkResult[]; total: number }> {
    const { bind, values } = bindings();
    const subject = { ...record, entityId: String(record.entityId), scopes: reader.visibleScopes };
    const from = bulkResultsFrom(subject, bind);
    const [counted] = await this.db.rows<{ total: number }>(
      `SELECT count(*)::integer AS total ${from}`,
      [...values],
    );
    const data = await this.db.rows<BulkResult>(
      `SELECT ${BULK_RESULT_COLUMNS} ${from} ORDER BY e.id DESC
       LIMIT ${bind(limit, 'integer')} OFFSET ${bind(offset, 'integer')}`,
      values,
    );
    return { data, total: counted?.total ?? 0 };
  }
}
