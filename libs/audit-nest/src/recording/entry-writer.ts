import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { ClientBase } from 'pg';
import { QueryRunnerAlreadyReleasedError } from 'typeorm';
import { canonicalJson, leafText, RECORD_FIELDS } from '@auditrail/core/internal';
import type { BulkItem, EntryRecord, RecordField } from '@auditrail/core/internal';
import { type Cell, copyIn, queryPrepared } from '@auditrail/pg-kit';
import { AuditKeys } from '../keys/audit-keys';
import { AuditDatabase } from '../storage/audit-database';
import { buildRecord, type NewEntry } from './build-record';
import { hashLeafText, Stamper } from './stamp';
import { writeItems } from './write-items';

const FIELDS = Object.keys(RECORD_FIELDS) as RecordField[];
const COLUMNS = [...FIELDS, 'leaf_version', 'stamp'];
const INSERT = `INSERT INTO audit_logs (${COLUMNS.join(', ')})
  VALUES (${COLUMNS.map((_name, at) => `$${at + 1}`).join(', ')})`;
const NEXT_IDS = `SELECT nextval('audit_logs_id_seq') AS id FROM generate_series(1, $1::integer)`;
const NONCE_BYTES = 16;

/** The only code that inserts entries. It works in the open transaction. */
@Injectable()
export class EntryWriter {
  /** Entries inserted by this process, those of transactions that rolled back included. */
  written = 0;
  private readonly stamper: Stamper;

  constructor(
    private readonly db: AuditDatabase,
    keys: AuditKeys,
  ) {
    this.stamper = new Stamper(keys.hmac);
  }

  async append(entry: NewEntry, bulk?: { operation: string; items: BulkItem[] }): Promise<string> {
    const client = await this.client();
    const [id = ''] = await nextIds(client, 1);
    const stored = bulk && { ...bulk, digest: await writeItems(client, id, bulk.items) };
    const nonce = randomBytes(NONCE_BYTES).toString('hex');
    const values = this.cells(buildRecord({ id, nonce }, entry, stored));
    await queryPrepared(client, { name: 'audit_insert', text: INSERT, values });
    this.written += 1;
    return id;
  }

  /** Many entries at once. A repeated `source` and `external_id` fails them all. */
  async appendAll(entries: readonly NewEntry[]): Promise<string[]> {
    const client = await this.client();
    const ids = await nextIds(client, entries.length);
    const nonces = randomBytes(NONCE_BYTES * entries.length);
    await copyIn(client, 'audit_logs', COLUMNS, entries, (entry, at) => {
      const nonce = nonces.toString('hex', NONCE_BYTES * at, NONCE_BYTES * (at + 1));
      return this.cells(buildRecord({ id: ids[at] ?? '', nonce }, entry));
    });
    this.written += entries.length;
    return ids;
  }

  private cells(record: EntryRecord): Cell[] {
    const cells = FIELDS.map((field) => {
      const value = record[field] ?? null;
      if (value === null) return null;
      if (typeof value === 'object') return canonicalJson(value);
      return RECORD_FIELDS[field].column === 'bytea' ? `\\x${value}` : value;
    });
    const stamp = this.stamper.stamp(hashLeafText(leafText(record)).toString('latin1'));
    return [...cells, record.v, Buffer.from(stamp, 'latin1')];
  }

  private async client(): Promise<ClientBase> {
    const runner = this.db.manager.queryRunner;
    if (!runner?.isTransactionActive) {
      throw new Error('An entry must be written in an open transaction');
    }
    // A transaction that is open but has lost its connection: an outage, not a mistake in the code.
    if (runner.isReleased) throw new QueryRunnerAlreadyReleasedError();
    return (await runner.connect()) as ClientBase;
  }
}

/** Ids come first because the stamp covers them: a copy of a real row under a new id must fail. */
async function nextIds(client: ClientBase, count: number): Promise<string[]> {
  const query = { name: 'audit_next_ids', text: NEXT_IDS, values: [count] };
  return (await queryPrepared<{ id: string }>(client, query)).rows.map((row) => row.id);
}
