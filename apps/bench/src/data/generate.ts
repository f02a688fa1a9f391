import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { hashPassword, withApp, withProgress } from '@auditrail/api';
import { AuditDatabase } from '@auditrail/nest';
import { RollUpUpdater, EntryWriter, Sealer } from '@auditrail/nest/internal';
import { openConnection } from '@auditrail/pg-kit';
import { fillBackOffice } from './back-office.sql';
import { buildPlainDesign } from './plain-design.sql';
import type { Population } from './population';
import { type Generated, generateYear } from './year';

export const PASSWORD = 'only for the benchmark';

/**
 * Makes the installation in `dataDir`, unless a whole one is there. Entries go through the
 * product's writer and sealer with the B-trees in place, so that those are as loose as a year
 * leaves them. The text index is built afterwards, which is several times quicker.
 */
export async function ensureDataset(
  dataDir: string,
  population: Population,
  rows: number,
): Promise<void> {
  const done = join(dataDir, 'generated');
  if (existsSync(done)) return;
  await rm(dataDir, { recursive: true, force: true });
  await withApp({ dataDir, create: true }, async (app, { ownerUrl }) => {
    const owner = await openConnection({ connectionString: ownerUrl });
    await fillBackOffice(owner, population, await hashPassword(PASSWORD));

    const textIndex = await owner.query<{ sql: string }>(
      `SELECT pg_get_indexdef('audit_logs_by_text'::regclass) AS sql`,
    );
    await owner.query('DROP INDEX audit_logs_by_text');

    const [db, writer] = [app.get(AuditDatabase), app.get(EntryWriter)];
    await withProgress('Generating', async (report) => {
      let written = 0;
      for (const entries of generateYear(population, rows)) {
        const sealing = app
          .get(Sealer)
          .sealPending()
          .then(() => app.get(RollUpUpdater).countBatch());
        await Promise.all([db.transaction(() => write(writer, entries)), sealing]);
        report((written += entries.length), rows);
      }
    });
    await app.get(Sealer).sealPending();
    while (await app.get(RollUpUpdater).countBatch());
    await owner.query(textIndex.rows[0]?.sql ?? '');
    await buildPlainDesign(owner);
    await owner.end();
  });
  await writeFile(done, '');
}

async function write(writer: EntryWriter, entries: Generated[]): Promise<void> {
  await writer.appendAll(entries.filter(({ bulk }) => !bulk));
  for (const entry of entries) if (entry.bulk) await writer.append(entry, entry.bulk);
}
