import { Command } from 'commander';
import { AuditCommands } from '@auditrail/nest/commands';
import { Impersonations } from '../modules/sessions/impersonations';
import { readSettings } from '../platform/config/settings';
import { oneLine } from '../platform/operator-error';
import { sealOrWarn } from './backup';
import { dataDirOption, withApp, withDatabase } from './data-access';
import { requireFile } from './given-files';
import { withProgress } from './progress';
import { openBackup } from './restoring/open-backup';
import { restoreBackup } from './restoring/restore-backup';

interface RestoreOptions {
  keys: string;
  acceptFindings?: boolean;
  dataDir?: string;
}

export function restoreCommand(): Command {
  return new Command('restore')
    .description('load a backup into an empty database, and verify its log')
    .argument('<file>', 'the backup')
    .requiredOption('--keys <keys-json>', 'the keys.json of the installation that was backed up')
    .option('--accept-findings', 'restore even if the log in the backup fails verification')
    .addOption(dataDirOption())
    .action(restore);
}

async function restore(file: string, options: RestoreOptions): Promise<void> {
  await requireFile(file);
  const { dataDir } = readSettings(options);
  const backup = await withProgress('Checking', (report) =>
    openBackup(file, options.keys, dataDir, report),
  );
  await withDatabase({ ...options, create: true }, async ({ ownerUrl }) => {
    const { report, warnings } = await withProgress('Restoring', (onProgress) =>
      restoreBackup(backup, { ...options, ownerUrl, dataDir, onProgress }),
    );
    console.log(`Restored the backup made at ${backup.header.created_at}.`);
    if (report.findings.length === 0) console.log(AuditCommands.summarise(report));
    for (const warning of warnings) console.error(`Warning: ${oneLine(warning)}`);
    console.log(
      'Everyone must sign in again. Passwords and API keys are as they were in the backup: repeat any change or revocation made since.',
    );
    await withApp(options, async (app) => {
      await app.get(Impersonations).closeEnded();
      await sealOrWarn(app);
    });
  });
}
