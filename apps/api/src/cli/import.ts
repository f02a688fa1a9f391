import { Command, InvalidArgumentError, Option } from 'commander';
import type { Outcome } from '@auditrail/core';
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

type Outcomes = ReadonlyMap<string, Outcome>;

const PROGRESS_STEPS = 1_000;
/** What to do about a kind of fault, printed once below the list. */
const WAYS_ON: [RegExp, string][] = [
  [/ an IP address$/, 'To keep a damaged address as text, add --keep-bad-ips.'],
  [
    /" must be success, failure or denied$/,
    'To say what a word means, add --outcome WORD=OUTCOME.',
  ],
];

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
    .option(
      '--outcome <word=outcome>',
      'what a word in the Status or Outcome column means, such as Pending=success; repeatable',
      addOutcome,
    )
    .option('--keep-bad-ips', 'keep a damaged address such as 300.1.1.1 as text in the description')
    .option('--dry-run', 'check the file and count, but write nothing')
    .addOption(dataDirOption())
    .action(importFile);
}

function addOutcome(text: string, earlier: Outcomes = new Map()): Outcomes {
  const [, word, outcome] = /^(.+)=\s*(success|failure|denied)$/s.exec(text.toLowerCase()) ?? [];
  if (!word) throw new InvalidArgumentError('Expected WORD=success, WORD=failure or WORD=denied.');
  return new Map([...earlier, [word.trim(), outcome as Outcome]]);
}

async function importFile(
  file: string,
  options: ImportOptions & DataOptions & { outcome?: Outcomes },
): Promise<void> {
  try {
    const result = await withApp({ ...options, create: true }, (app) =>
      withProgress(options.dryRun ? 'Checking' : 'Importing', (report) =>
        AuditCommands.import(app, file, {
          ...options,
          outcomes: options.outcome,
          progress: (share) => report(Math.floor(share * PROGRESS_STEPS), PROGRESS_STEPS),
        }),
      ),
    );
    console.log(summary(result, options.dryRun));
  } catch (error) {
    const faults = error instanceof ImportError ? error.faults : [];
    for (const fault of faults) console.error(fault);
    for (const [kind, wayOn] of WAYS_ON) {
      if (faults.some((fault) => kind.test(fault))) console.error(wayOn);
    }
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
