import { Command, Option } from 'commander';
import {
  AuditCommands,
  DATE_ORDERS,
  ImportError,
  type ImportOptions,
  type ImportResult,
  REPEATED_HOURS,
} from '@auditrail/nest/commands';
import { oneLine } from '../platform/operator-error';
import { dataDirOption, type DataOptions, withApp } from './data-access';
import { withProgress } from './progress';

const PROGRESS_STEPS = 1_000;

export function importCommand(): Command {
  return new Command('import')
    .description("add another system's history to the log, from CSV or NDJSON")
    .argument('<file>', 'CSV with Time, User, Action, Entity, Description, IP and User-agent')
    .option('--source <name>', 'shown on every imported entry (default: import)')
    .option('--timezone <zone>', "for times without an offset (default: the panel's)")
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2026').choices(DATE_ORDERS))
    .addOption(
      new Option(
        '--repeated-hour <which>',
        'how to read a time that occurs twice when the clocks go back',
      ).choices(REPEATED_HOURS),
    )
    .option('--encoding <name>', 'for a code page other than Windows-1252, such as windows-1251')
    .option('--dry-run', 'check the file and count, but write nothing')
    .addOption(dataDirOption())
    .action(importFile);
}

async function importFile(file: string, options: ImportOptions & DataOptions): Promise<void> {
  try {
    const result = await withApp({ ...options, create: true }, (app) =>
      withProgress(options.dryRun ? 'Checking' : 'Importing', (report) =>
        AuditCommands.import(app, file, {
          ...options,
          progress: (share) => report(Math.floor(share * PROGRESS_STEPS), PROGRESS_STEPS),
        }),
      ),
    );
    console.log(summary(result, options.dryRun));
  } catch (error) {
    if (error instanceof ImportError) for (const fault of error.faults) console.error(fault);
    throw error;
  }
}

function summary(result: ImportResult, dryRun = false): string {
  const { format, encoding, timezone, ignoredColumns, added, duplicates, source } = result;
  const zone = format === 'CSV' ? `, with times that have no offset in ${timezone}` : '';
  const entries = `${added} ${added === 1 ? 'entry' : 'entries'}`;
  return [
    `Read ${format} (${encoding})${zone}.`,
    ...(ignoredColumns.length > 0
      ? [`Columns left out: ${oneLine(ignoredColumns.join(', '))}`]
      : []),
    `${dryRun ? 'Would import' : 'Imported'} ${entries} as source "${source}"; ${duplicates} already in the log.`,
  ].join('\n');
}
