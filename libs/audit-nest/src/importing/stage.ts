import type { FileRow, ReadRow } from './file-rows';
import { ImportError } from './import-error';
import type { StagedEvent, Staging } from './staging.sql';

export const BATCH_SIZE = 1_000;
const SHOWN_FAULTS = 50;

interface StageOptions {
  source: string;
  /** Gives the events that the log doesn't have. */
  unseen: (events: StagedEvent[]) => Promise<StagedEvent[]>;
  reportProgress: () => void;
}

/** Puts a file's rows in `staging`, or throws an `ImportError` that lists the faulty ones. */
export async function stage(
  rows: AsyncIterable<FileRow>,
  staging: Staging,
  { source, unseen, reportProgress }: StageOptions,
): Promise<void> {
  const faults: string[] = [];
  let badRows = 0;
  const refuse = (found: string[]): void => {
    badRows += 1;
    faults.push(...found.slice(0, SHOWN_FAULTS - faults.length));
  };
  const batch: ReadRow[] = [];
  for await (const row of rows) {
    if ('faults' in row) {
      refuse(row.faults);
    } else if (batch.push(row) === BATCH_SIZE) {
      await staging.add(batch.splice(0));
      reportProgress();
    }
  }
  await staging.add(batch);
  if (staging.hasDoubts) {
    for await (const events of staging.batches(source, BATCH_SIZE)) {
      for (const { doubt } of await unseen(events)) if (doubt) refuse([doubt]);
    }
  }
  if (badRows === 0) return;
  const shown =
    faults.length === SHOWN_FAULTS ? ` The first ${SHOWN_FAULTS} faults are listed.` : '';
  const count = badRows === 1 ? '1 row' : `${badRows} rows`;
  throw new ImportError(`${count} can't be read, so nothing was imported.${shown}`, faults);
}
