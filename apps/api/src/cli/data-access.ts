import type { INestApplicationContext } from '@nestjs/common';
import { Option } from 'commander';
import { createAppContext } from '../app/create-app';
import { DEFAULT_DATA_DIR, readSettings, type Settings } from '../platform/config/settings';
import { type Database, openDatabase, type OpenOptions } from '../platform/database/database';
import { migrate } from '../platform/database/migrate';
import { cleanUpOnSignal } from './stop-signals';

export interface DataOptions extends OpenOptions {
  dataDir?: string;
  /** Instead of reading them from `dataDir` and the environment. */
  settings?: Settings;
}

export interface Installation extends Database {
  dataDir: string;
  settings: Settings;
}

export function dataDirOption(): Option {
  return new Option(
    '--data-dir <dir>',
    `keys, checkpoints, backups and the embedded database (default: AUDITRAIL_DATA_DIR, or ${DEFAULT_DATA_DIR})`,
  );
}

/** Runs `work` with the database up, whether or not a server is running. It doesn't migrate. */
export async function withDatabase<T>(
  options: DataOptions,
  work: (installation: Installation) => Promise<T>,
): Promise<T> {
  const settings = options.settings ?? readSettings(options);
  const opening = openDatabase(settings, options);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= opening.then((database) => database.close()));
  const stopWatching = cleanUpOnSignal(close);
  try {
    const { url, ownerUrl } = await opening;
    return await work({ url, ownerUrl, dataDir: settings.dataDir, settings });
  } finally {
    await close().finally(stopWatching);
  }
}

/** Runs `work` with the application's services over the migrated database, without its jobs. */
export function withApp<T>(
  options: DataOptions,
  work: (app: INestApplicationContext, installation: Installation) => Promise<T>,
): Promise<T> {
  return withDatabase(options, async (installation) => {
    await migrate(installation);
    const { settings, url } = installation;
    const app = await createAppContext({ ...settings, databaseUrl: url, backgroundJobs: false });
    try {
      return await work(app, installation);
    } finally {
      await app.close();
    }
  });
}
