import 'reflect-metadata';
import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { withDatabase } from '@auditrail/api';
import { openConnection } from '@auditrail/pg-kit';
import { ensureDataset } from './data/generate';
import { populate } from './data/population';
import { growth } from './measure/growth';
import { markdownTable, type Row } from './measure/report';
import { describeSetting } from './measure/setting';
import { warmCache } from './measure/warm-cache';
import { Client } from './server/client';
import { PRODUCT, withServer } from './server/server-process';
import type { Bench, Workload } from './workloads/bench';
import { counts } from './workloads/counts';
import { ingest } from './workloads/ingest';
import { pages } from './workloads/pages';
import { searches } from './workloads/searches';
import { csvExport, verify } from './workloads/streams';
import { bulkRenew, edits, settled } from './workloads/writes';

const WORKLOADS: Record<string, Workload> = {
  pages,
  searches,
  counts,
  export: csvExport,
  verify,
  edits,
  bulk: bulkRenew,
  ingest,
};
const MIN_ROWS = 5_000;
const POSTPONE_VERIFICATION = `INSERT INTO audit_verification (started_at) VALUES (now())
  ON CONFLICT (only_row) DO UPDATE SET started_at = now()`;

interface Options {
  rows: number;
  dir: string;
  only?: string[];
}

async function run({ rows, dir, only }: Options): Promise<void> {
  // The benchmark fills its database, so it must never be pointed at a real one.
  for (const name of Object.keys(process.env)) {
    if (/^(DATABASE|AUDITRAIL)_/.test(name)) delete process.env[name];
  }
  const dataDir = resolve(dir, `year-${rows}`);
  const resultsOf = (size: number): string => resolve(dir, `results-${size}.json`);
  const population = populate(rows);
  await ensureDataset(dataDir, population, rows);
  await warmCache(dataDir);

  await withDatabase({ dataDir }, async ({ url, ownerUrl }) => {
    const db = await openConnection({ connectionString: ownerUrl, options: '-c work_mem=32MB' });
    const env = {
      ...process.env,
      DATABASE_URL: url,
      DATABASE_OWNER_URL: ownerUrl,
      AUDITRAIL_DATA_DIR: dataDir,
      AUDITRAIL_RATE_LIMIT: '0',
    };
    try {
      const measured = await measure({ rows, population, db, env }, only ?? Object.keys(WORKLOADS));
      const results = [...measured, ...growth(measured, resultsOf(rows / 10))];
      const json = JSON.stringify({ rows, setting: await describeSetting(db), results });
      if (!only) await writeFile(resultsOf(rows), json);
      console.log(`${markdownTable(results)}\n\n${json}`);
    } finally {
      await db.end();
    }
  });
}

async function measure(base: Omit<Bench, 'server' | 'admin'>, names: string[]): Promise<Row[]> {
  const results: Row[] = [];
  for (const name of names) {
    console.error(`Measuring ${name}`);
    // The scheduled verification would run beside whatever is being measured.
    await base.db.query(POSTPONE_VERIFICATION);
    // A server for each, so that its peak memory is its own.
    await withServer([PRODUCT, 'serve', '--port', '0'], base.env, async (server) => {
      const admin = await new Client(server.url).signIn('admin');
      await settled(base);
      if (name === names[0]) await base.db.query('VACUUM ANALYZE');
      results.push(...((await WORKLOADS[name]?.({ ...base, server, admin })) ?? []));
    });
  }
  return results;
}

function rowCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= MIN_ROWS) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from ${MIN_ROWS} up.`);
}

new Command('bench')
  .description('Measures the built product, and the plain design, on a generated year of entries.')
  .option('--rows <n>', 'entries in the year', rowCount, 500_000)
  .option('--dir <dir>', 'where years and results are kept', '.data-bench')
  .addOption(
    new Option('--only <workloads...>', 'measure only these').choices(Object.keys(WORKLOADS)),
  )
  .action(run)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  });
