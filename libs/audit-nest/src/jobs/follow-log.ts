import type { AuditDatabase } from '../storage/audit-database';

/**
 * Hands `work` the next log indexes, from `from` up to but not including `to`, and moves the named
 * cursor in the same transaction: across nodes and restarts, each index is handled exactly once.
 * Resolves to true if the batch was full.
 */
export async function followLog(
  db: AuditDatabase,
  name: string,
  batchSize: number,
  work: (from: number, to: number) => Promise<void>,
): Promise<boolean> {
  const full = await db.unlessLocked(`follow:${name}`, async () => {
    const [range] = await db.rows<{ position: string | null; size: string | null }>(
      `SELECT (SELECT position FROM audit_cursors WHERE name = $1) AS position,
              (SELECT max(log_index) + 1 FROM audit_leaves) AS size`,
      [name],
    );
    const from = Number(range?.position ?? 0);
    const to = Math.min(Number(range?.size ?? 0), from + batchSize);
    if (to <= from) return false;
    await work(from, to);
    await db.rows(
      `INSERT INTO audit_cursors (name, position) VALUES ($1, $2)
       ON CONFLICT (name) DO UPDATE SET position = excluded.position`,
      [name, to],
    );
    return to - from === batchSize;
  });
  return full === true;
}
