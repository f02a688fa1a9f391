import { join } from 'node:path';
import { Logger } from '@nestjs/common';
import { Command } from 'commander';
import { errorCode } from '@auditrail/http-kit';
import { closeApp, createApp } from '../app/create-app';
import { FirstAdmin } from '../modules/auth/first-admin';
import { NodeHeartbeat } from '../modules/operations/cluster/node-heartbeat';
import { readSettings, wholeNumber } from '../platform/config/settings';
import { migrate } from '../platform/database/migrate';
import { oneLine, OperatorError } from '../platform/operator-error';
import { tryListening } from '../platform/ports';
import { dataDirOption, type Installation, withDatabase } from './data-access';
import { DEMO_DATA_DIR, demoSettings, ensureDemo, refuseUnfinishedDemo } from './demo';
import { stopRequested } from './stop-signals';

const WEB_ROOT = join(__dirname, '../web');
const STOP_DEADLINE_MS = 30_000;
const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: 'the port is already in use. Choose another with --port',
  EACCES: 'this user may not use that port. Choose another with --port',
  EADDRNOTAVAIL: 'this machine has no such address. Choose another with --host',
};

interface ServeOptions {
  port: string;
  host: string;
  dataDir?: string;
  demo?: boolean;
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('migrate the database, then serve the API and the web application')
    .option('--port <n>', 'the port; 0 for any free one', '3000')
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .addOption(dataDirOption())
    .option('--demo', `serve a month of sample activity, from ${DEMO_DATA_DIR} by default`)
    .action(async (options: ServeOptions) => {
      const address = await freeAddress(options);
      const settings = options.demo ? await demoSettings(options) : readSettings(options);
      if (!options.demo) await refuseUnfinishedDemo(settings.dataDir);
      await withDatabase({ settings, create: true }, async (installation) => {
        if (options.demo) await ensureDemo(installation);
        await serve(installation, address);
      });
    });
}

/** Checked before anything is created, so that a taken port leaves nothing behind. */
async function freeAddress(options: ServeOptions): Promise<{ port: number; host: string }> {
  const port = wholeNumber('--port', options.port, 0, 65_535);
  if (!options.host.trim()) throw new OperatorError('--host must not be empty.');
  // For this name Fastify would add a second server, without the first one's listeners.
  const host = options.host === 'localhost' ? '127.0.0.1' : options.host;
  await tryListening(port, host).catch((error: unknown) => {
    const fault = LISTEN_FAULTS[errorCode(error) ?? ''] ?? oneLine(error);
    throw new OperatorError(`Can't listen on ${host} port ${port}: ${fault}.`);
  });
  return { port, host };
}

async function serve(
  installation: Installation,
  { port, host }: { port: number; host: string },
): Promise<void> {
  await migrate(installation);
  const config = { ...installation.settings, databaseUrl: installation.url, backgroundJobs: true };
  const app = await createApp(config, WEB_ROOT);
  const stopping = stopRequested();
  const logger = new Logger('Server');
  // Neither a log reader that has gone nor one stray promise is a reason to drop every request.
  process.stdout.on('error', () => undefined);
  process.on('unhandledRejection', (error) => logger.error(error));
  try {
    const password = await app.get(FirstAdmin).ensure();
    if (password)
      console.log(`Sign in as admin with the password: ${password}\nIt is shown only this once.`);
    await app.listen(port, host);
    await app.get(NodeHeartbeat).join(await app.getUrl());
    console.log(`Auditrail is running at ${await app.getUrl()}`);
    await stopping;
    logger.log('Stopping.');
  } finally {
    const deadline = setTimeout(() => {
      logger.error('Gave up waiting for a clean stop. The next start seals what is pending.');
      process.exit(1);
    }, STOP_DEADLINE_MS);
    await closeApp(app);
    clearTimeout(deadline);
  }
}
