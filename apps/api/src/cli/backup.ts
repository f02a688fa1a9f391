import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { INestApplicationContext } from '@nestjs/common';
import { Command } from 'commander';
import { AuditCommands } from '@auditrail/nest/commands';
import { BackupsService } from '../modules/backups/backups.service';
import { isBackup } from '../platform/backup-file/read-backup';
import { oneLine, OperatorError } from '../platform/operator-error';
import { dataDirOption, withApp } from './data-access';

export function backupCommand(): Command {
  return new Command('backup')
    .description('write one snapshot of the whole database; keep keys.json separately')
    .argument('<file>', 'the backup to write; an earlier one there is replaced')
    .addOption(dataDirOption())
    .action(backup);
}

async function backup(file: string, options: { dataDir?: string }): Promise<void> {
  await checkTarget(file);
  await withApp(options, async (app, { dataDir }) => {
    const bytes = await app.get(BackupsService).writeTo(file, 'manual');
    await sealOrWarn(app);
    console.log(`Wrote ${file} (${bytes.toLocaleString('en')} bytes).`);
    console.log(
      `A backup holds no keys, and can't be restored without them. Keep a copy of ${new AuditCommands(dataDir).keysPath} separately.`,
    );
  });
}

/** Seals a command's own entry, since no server may be running. The command has succeeded anyway. */
export async function sealOrWarn(app: INestApplicationContext): Promise<void> {
  try {
    await AuditCommands.seal(app);
  } catch (error) {
    console.error(`Warning: the log could not be sealed. ${oneLine(error)}`);
  }
}

async function checkTarget(file: string): Promise<void> {
  if (!existsSync(dirname(file))) throw new OperatorError(`There is no folder ${dirname(file)}.`);
  if (!existsSync(file)) return;
  const found = await stat(file);
  if (found.isFile() && (found.size === 0 || (await isBackup(file)))) return;
  throw new OperatorError(`${file} exists and is not a backup. Name a new file.`);
}
