import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeDurably } from '@auditrail/nest/commands';
import { createApp } from '../app/create-app';
import { fillDemo } from '../demo';
import { readSettings, type Settings } from '../platform/config/settings';
import { withConnection } from '../platform/database/connection';
import { hasEmbeddedDatabase } from '../platform/database/embedded/embedded-postgres';
import { migrate } from '../platform/database/migrate';
import { OperatorError } from '../platform/operator-error';
import type { Installation } from './data-access';

export const DEMO_DATA_DIR = '.data-demo';
// Its presence marks a data directory as a demo's.
const STATE_FILE = 'demo-state';

/** Sample entries could never be taken out of a real log, so the demo keeps away from real data. */
export async function demoSettings(flags: { dataDir?: string }): Promise<Settings> {
  const settings = readSettings(flags, {
    ...process.env,
    AUDITRAIL_DATA_DIR: process.env.AUDITRAIL_DATA_DIR?.trim() || DEMO_DATA_DIR,
    DATABASE_URL: undefined,
    DATABASE_OWNER_URL: undefined,
    DATABASE_REPLICA_URLS: undefined,
  });
  const { dataDir } = settings;
  if (await stateOf(dataDir)) return settings;
  if (hasEmbeddedDatabase(dataDir) || existsSync(join(dataDir, 'keys.json'))) {
    throw new OperatorError(
      `${dataDir} holds real data. Give the demo a directory of its own with --data-dir.`,
    );
  }
  await writeDurably(join(dataDir, STATE_FILE), 'unfinished\n');
  return settings;
}

/** Real data must not go where the next `--demo` would erase it. */
export async function refuseUnfinishedDemo(dataDir: string): Promise<void> {
  if ((await stateOf(dataDir)) !== 'unfinished') return;
  throw new OperatorError(
    `${dataDir} holds an unfinished demo. Start with --demo, or choose another --data-dir.`,
  );
}

/** Fills the demo unless that has once run to its end, first erasing what an interrupted run left. */
export function ensureDemo(installation: Installation): Promise<void> {
  const { dataDir, ownerUrl, url, settings } = installation;
  return withConnection(ownerUrl, async (owner) => {
    await owner.query(`SELECT pg_advisory_lock(hashtextextended('auditrail:demo', 0))`);
    if ((await stateOf(dataDir)) !== 'unfinished') return;
    console.log('Filling the demo…');
    await owner.query('DROP SCHEMA public CASCADE; CREATE SCHEMA public');
    for (const name of ['keys.json', 'checkpoint', 'evidence']) {
      await rm(join(dataDir, name), { recursive: true, force: true });
    }
    await migrate(installation);
    const app = await createApp({
      ...settings,
      databaseUrl: url,
      backgroundJobs: false,
      logLevel: 'silent',
    });
    const lines = await fillDemo(app).finally(() => app.close());
    await writeDurably(join(dataDir, STATE_FILE), 'ready\n');
    console.log(lines.join('\n'));
  });
}

async function stateOf(dataDir: string): Promise<string | undefined> {
  const path = join(dataDir, STATE_FILE);
  return existsSync(path) ? (await readFile(path, 'utf8')).trim() : undefined;
}
