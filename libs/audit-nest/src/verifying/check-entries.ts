import type { ClientBase } from 'pg';
import type { AuditKeys } from '../keys/audit-keys';
import { asFault, type Fault, type Findings } from '../sealing/findings';
import { forEachRow } from '../sealing/rows/binary-copy';
import { EntryInspector, holdsDigest } from '../sealing/rows/entry-inspector';
import { COLUMN } from '../sealing/rows/stored-entry.sql';
import { ENTRIES_WITH_LEAVES } from './verify.sql';

const [SEALED_HASH, QUEUED] = [COLUMN.next, COLUMN.next + 1];

/** Recomputes every entry's leaf, stamp, items and derived columns. Gives how many it saw. */
export async function checkEntries(
  client: ClientBase,
  keys: AuditKeys,
  findings: Findings,
  onRow: () => void,
): Promise<{ sealed: number; pending: number }> {
  const inspector = new EntryInspector(keys.hmac);
  const seen = { sealed: 0, pending: 0 };
  let previousId = '';
  await forEachRow(client, ENTRIES_WITH_LEAVES, (row) => {
    onRow();
    const id = row.bigint(COLUMN.id);
    if (id === previousId) findings.addEntry('repeated', id);
    previousId = id;
    const hash = inspector.leafHash(row);
    let fault: Fault | null = inspector.fault(row, hash);
    if (!row.isNull(SEALED_HASH)) {
      seen.sealed += 1;
      if (fault !== 'version' && !holdsDigest(row, SEALED_HASH, hash)) fault = 'altered';
    } else if (row.isNull(QUEUED)) fault ??= 'unqueued';
    else seen.pending += 1;
    if (fault) findings.addEntry(fault, id);
  });
  return seen;
}

/** Adds a finding for each row of a query that gives an entry id and a fault's name. */
export function reportRows(client: ClientBase, select: string, findings: Findings): Promise<void> {
  return forEachRow(client, select, (row) =>
    findings.addEntry(asFault(row.text(1)), row.bigint(0)),
  );
}
