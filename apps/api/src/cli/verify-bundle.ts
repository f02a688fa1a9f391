import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { parseVerifierKey, type VerifierKey } from '@auditrail/core/proofs';
import { AuditCommands, type Manifest } from '@auditrail/nest/commands';
import { oneLine } from '../platform/operator-error';
import { failingWith } from './failure';
import { about, requireFile, textOrMember } from './given-files';
import { COULD_NOT_CHECK, EXIT_CODES, reportTampering } from './verdict';

export function verifyBundleCommand(): Command {
  return new Command('verify-bundle')
    .description('check an evidence bundle, with no database')
    .argument('<file>', 'the bundle')
    .requiredOption('--key <verifier-key>', "the log's verifier key, or a file that holds it")
    .addHelpText('after', EXIT_CODES)
    .action(failingWith(COULD_NOT_CHECK, verifyBundle));
}

async function verifyBundle(file: string, options: { key: string }): Promise<void> {
  const key = await readKey(options.key);
  await requireFile(file);
  const { findings, manifest } = await about(file, () => AuditCommands.verifyBundle(file, key));
  if (findings.length > 0 || !manifest) return reportTampering('The bundle', findings);
  const entries = `${manifest.count} ${manifest.count === 1 ? 'entry' : 'entries'}`;
  console.log(`The bundle is intact: ${entries} from the signed log ${key.name}.`);
  for (const line of describe(manifest)) console.log(`  ${oneLine(line)}`);
}

async function readKey(given: string): Promise<VerifierKey> {
  if (!existsSync(given)) return about('--key names no file, and', () => parseVerifierKey(given));
  const text = await textOrMember(given, 'verifier_key');
  return about(given, () => parseVerifierKey(text));
}

function describe({ created_at, filter, from, to, scopes, unsealed }: Manifest): string[] {
  return [
    `Exported: ${created_at}`,
    `Filter: ${JSON.stringify(filter)}`,
    `Period: ${from ?? 'the start'} to ${to ?? 'the export'}`,
    `Scope: ${scopes === 'all' ? 'the whole log' : `only resellers ${scopes.join(', ')}`}`,
    ...(unsealed > 0 ? [`Left out because they were not sealed: ${unsealed}`] : []),
  ];
}
