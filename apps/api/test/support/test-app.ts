import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { closeApp, createApp } from '../../src/app/create-app';
import { FirstAdmin } from '../../src/modules/auth/first-admin';
import type { Config } from '../../src/platform/config/config';
import { readSettings } from '../../src/platform/config/settings';
import { migrate } from '../../src/platform/database/migrate';
import { ApiClient } from './api-client';
import { createDatabase, runSql } from './database';

export const ADMIN_PASSWORD = 'correct horse battery staple';

export type TestApp = Awaited<ReturnType<typeof startApp>>;

/** One node of the application on a loopback port. */
async function startNode(config: Config, port = 0) {
  const nest = await createApp(config);
  await nest.get(FirstAdmin).ensure();
  await nest.listen(port, '127.0.0.1');
  const url = await nest.getUrl();
  const anonymous = new ApiClient(url);
  const signIn = async (username = 'admin', password = ADMIN_PASSWORD) =>
    new ApiClient(url, (await anonymous.post('/auth/login', { username, password })).token);
  let closing: Promise<void> | undefined;
  /** Ends the node, and leaves its data. */
  const close = () => (closing ??= closeApp(nest));
  return { nest, config, url, anonymous, signIn, close };
}

/**
 * The whole application, with a database and a data directory of its own. As in production, it
 * connects as a restricted role.
 */
export async function startApp(overrides: Partial<Config> = {}) {
  const database = await createDatabase();
  await migrate({ url: database.appUrl, ownerUrl: database.ownerUrl });
  const config: Config = {
    ...readSettings(
      { dataDir: overrides.dataDir ?? (await mkdtemp(join(tmpdir(), 'auditrail-test-'))) },
      {},
    ),
    databaseUrl: database.appUrl,
    adminPassword: ADMIN_PASSWORD,
    logLevel: 'error',
    backgroundJobs: true,
    ...overrides,
  };
  const nodes: Awaited<ReturnType<typeof startNode>>[] = [];
  const addNode = async (changes: Partial<Config> = {}, port?: number) => {
    const node = await startNode({ ...config, ...changes }, port);
    nodes.push(node);
    return node;
  };
  return {
    ...(await addNode()),
    superuserUrl: database.url,
    ownerUrl: database.ownerUrl,
    /** As the PostgreSQL superuser. */
    sql: (text: string, values?: unknown[]) => runSql(database.url, text, values),
    /** Another node on the same database and keys. `stop` ends it too. */
    addNode,
    /** Closes the node if it runs, and starts it on the same port and data, so clients go on. */
    async restart(changes: Partial<Config> = {}) {
      await this.close();
      Object.assign(this, await addNode(changes, Number(new URL(this.url).port)));
    },
    async stop() {
      await Promise.all(nodes.map((node) => node.close()));
      await database.drop();
      await rm(config.dataDir, { recursive: true, force: true });
    },
  };
}

/** Repeats `check` until it stops throwing, for what a background job brings about. */
export async function eventually<T>(check: () => Promise<T> | T): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await check();
    } catch (error) {
      if (attempt === 600) throw error;
      await sleep(100);
    }
  }
}

/** Starts one application for the calling spec file. Its fields are there once the tests run. */
export function useApp(overrides: Partial<Config> = {}) {
  const app = {} as TestApp & { admin: ApiClient };
  beforeAll(async () => {
    Object.assign(app, await startApp(overrides));
    app.admin = await app.signIn();
  });
  afterAll(() => app.stop?.());
  return app;
}
