import { Command } from 'commander';
import type { Client } from 'pg';
import type { TreeHead } from '@auditrail/core/proofs';
import { AuditCommands, type AuditKeys } from '@auditrail/nest/commands';
import { selectOn } from '@auditrail/pg-kit';
import { withConnection } from '../platform/database/connection';
import { MIGRATION_NAMES, pendingMigrations } from '../platform/database/migrate';
import { OperatorError } from '../platform/operator-error';
import { dataDirOption, withDatabase } from './data-access';
import { failingWith } from './failure';
import { about, textOrMember } from './given-files';
import { withProgress } from './progress';
import { COULD_NOT_CHECK, EXIT_CODES, reportTampering } from './verdict';

interface VerifyOptions {
  checkpoint?: string[];
  dataDir?: string;
}

export function verifyCommand(): Command {
  return new Command('verify')
    .description('check the whole log for tampering; it changes nothing')
    .option(
      '--checkpoint <file>',
      'a checkpoint kept elsewhere, which the log must extend; repeatable',
      (file, earlier: string[] = []) => [...earlier, file],
    )
    .addOption(dataDirOption())
    .addHelpText('after', EXIT_CODES)
    .action(failingWith(COULD_NOT_CHECK, verify));
}

async function verify(options: VerifyOptions): Promise<void> {
  const files = options.checkpoint ?? [];
  const { result, findings, summary } = await withDatabase(options, async ({ url, dataDir }) => {
    const commands = new AuditCommands(dataDir);
    const keys = await withConnection(url, async (client) => {
      await requireMigrated(client);
      return commands.keysOf(selectOn(client));
    });
    const expected = await Promise.all(files.map((file) => readCheckpoint(file, keys)));
    return withProgress('Verifying', (onProgress) =>
      commands.verify(url, keys, { expected, onProgress }),
    );
  });
  if (result === 'undecided') throw new OperatorError(summary);
  if (result === 'tampered') return reportTampering('The log', findings);
  console.log(summary);
  for (const file of files) console.log(`It extends the checkpoint in ${file}.`);
}

async function requireMigrated(client: Client): Promise<void> {
  const { length } = await pendingMigrations(client);
  if (length === 0) return;
  throw new OperatorError(
    length === MIGRATION_NAMES.length
      ? 'The database has no audit log.'
      : 'The database is from an earlier release. Start the server once to migrate it.',
  );
}

async function readCheckpoint(file: string, keys: AuditKeys): Promise<TreeHead & { name: string }> {
  // The dash before a signature isn't signed, and code pages and mail often garble it.
  const text = (await textOrMember(file, 'checkpoint')).replace(/\n\n+\S+ /, '\n\n— ');
  const tree = await about(file, () => AuditCommands.openCheckpoint(text, keys));
  return { ...tree, name: `the checkpoint in ${file}` };
}
