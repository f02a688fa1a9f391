import { Command } from 'commander';
import type { Client } from 'pg';
import { readSettings, type Settings } from '../platform/config/settings';
import { selectOne, withConnection } from '../platform/database/connection';
import { oneLine } from '../platform/operator-error';
import { dataDirOption, type DataOptions, withDatabase } from './data-access';
import { checkUsernames } from './doctor-checks/account-checks';
import { checkSavedCheckpoint } from './doctor-checks/checkpoint-check';
import { checkDatabase, checkGrants, checkReplicas } from './doctor-checks/database-checks';
import { fail, type Finding } from './doctor-checks/finding';
import { checkKeys, checkProxySettings, checkRecordedAddresses } from './doctor-checks/host-checks';

export function doctorCommand(): Command {
  return new Command('doctor')
    .description('check the database, grants, keys and proxy set-up; exit 1 if a check fails')
    .addOption(dataDirOption())
    .action(async (options: DataOptions) => {
      const settings = readSettings(options);
      await report('database', async () => {
        await withDatabase(options, ({ url }) =>
          withConnection(url, (client) => examine(client, settings)),
        );
        return [];
      });
      await report('replicas', () => checkReplicas(settings));
      await report('proxy', () => checkProxySettings(settings));
    });
}

async function examine(client: Client, settings: Settings): Promise<void> {
  await report('database', () => checkDatabase(client));
  const { found } = await selectOne<{ found: boolean }>(
    client,
    `SELECT to_regclass('audit_logs') IS NOT NULL AS found`,
  );
  // Before the first start there is nothing more to check.
  if (!found) return;
  await report('grants', () => checkGrants(client));
  await report('keys', () => checkKeys(client, settings.dataDir));
  await report('accounts', () => checkUsernames(client));
  await report('verify', () => checkSavedCheckpoint(settings.dataDir));
  await report('proxy', () => checkRecordedAddresses(client, settings));
}

/** A check that can't be carried out has failed, and doesn't stop the others. */
async function report(topic: string, check: () => Finding[] | Promise<Finding[]>): Promise<void> {
  const findings = await Promise.resolve()
    .then(check)
    .catch((error: unknown) => [fail(oneLine(error))]);
  for (const { level, text } of findings) {
    console.log(`${level.padEnd(5)} ${topic.padEnd(9)} ${text}`);
    if (level === 'FAIL') process.exitCode = 1;
  }
}
