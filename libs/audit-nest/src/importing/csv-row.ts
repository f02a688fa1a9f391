import { maskSecrets, NAME_PATTERN } from '@auditrail/core/internal';
import { parseAddress } from '@auditrail/http-kit';
import { type ExternalEvent, impliedOutcome } from '../ingesting/external-event';
import { isOtherOrigin, withOrigin } from './address-cell';
import * as cells from './csv-cells';
import { type Column, type CsvLayout, EXPORTED_TIME, plainHeading } from './csv-layout';
import type { CsvRecord } from './csv-records';
import { splitEntity } from './entity-cell';
import type { CellOptions, FileRow, ReadRow } from './file-rows';
import { legacyEntity } from './legacy-reading';
import { BadCell, printable, quoted } from './import-error';
import { readOutcome, readStatus } from './outcome-cell';
import type { TimeReader } from './time-reader';

export interface RowOptions extends CellOptions {
  /** The words that an Entity cell may have for a type. */
  types: ReadonlySet<string>;
}

export function timeText({ cells: row }: CsvRecord, { positions }: CsvLayout): string {
  const [date = '', time = ''] = [positions.date, positions.time].map((at) =>
    row[at ?? -1]?.trim(),
  );
  return time.startsWith(date) ? time : `${date} ${time}`;
}

export function readRow(
  record: CsvRecord,
  layout: CsvLayout,
  times: TimeReader,
  options: RowOptions,
): FileRow {
  const at = (column: Column): number => layout.positions[column] ?? -1;
  const raw = (column: Column): string => record.cells[at(column)] ?? '';
  // In a row just as we export it, a space at the end of a name is part of the name.
  const exact =
    EXPORTED_TIME.exec(raw('time'))?.[0] === raw('time') && NAME_PATTERN.test(raw('action'));
  const textAt = (position: number): string => {
    const cell = record.cells[position] ?? '';
    return cells.unescaped(exact ? cell : cell.trim());
  };
  const text = (column: Column): string => textAt(at(column));
  const faults: string[] = [];
  const read = <T>(
    position: number,
    reader: (cell: string) => T,
    cell = textAt(position),
  ): T | undefined => {
    try {
      return reader(cell.trim());
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      const heading = printable(layout.headings[position] ?? '');
      faults.push(`line ${record.line}, ${heading}: ${quoted(cell)} ${error.message}`);
      return undefined;
    }
  };

  const time = read(at('time'), (cell) => times.read(cell), timeText(record, layout));
  const action = read(at('action'), (cell) => cells.readAction(cell, exact)) ?? '';
  const outcome = read(at('outcome'), (cell) => readOutcome(cell, options));
  const entityType = read(at('entity_type'), cells.readEntityType);
  // An address one cell further on means that a missing pair of quotes has shifted the row.
  const hasOrigin =
    isOtherOrigin(text('ip'), options) &&
    !(at('user_agent') === at('ip') + 1 && parseAddress(text('user_agent')));
  const ip_address = hasOrigin ? null : (read(at('ip'), cells.readAddress) ?? null);
  if (time === undefined || faults.length > 0) return { faults };
  const statuses = outcome
    ? []
    : layout.statuses.map((position) => read(position, (cell) => readStatus(cell, options)));
  const status = statuses.find((one) => one && one !== 'success') ?? statuses.find(Boolean);

  const user = cells.splitUser(text('user'));
  const description = text('description');
  const implied = impliedOutcome(action, description);
  const eventAbout = (
    entity: Pick<ExternalEvent, 'entity_type' | 'entity_name'>,
  ): ExternalEvent => ({
    created_at: new Date(time).toISOString(),
    username: user.username,
    user_type: cells.asName(text('user_type')) ?? (text('user_type') || user.user_type),
    impersonator: user.impersonator,
    action,
    outcome: outcome ?? implied,
    entity_type: entityType ?? entity.entity_type,
    entity_id: text('entity_id') || null,
    entity_name: text('entity_name') || (entityType ? text('entity') || null : entity.entity_name),
    description,
    changes: [],
    reason: text('reason') || null,
    ip_address,
    user_agent: text('user_agent') || null,
    request: null,
  });
  const exported = exact && layout.headings[at('entity')] === 'Entity';
  const event = eventAbout(
    splitEntity(text('entity'), { types: options.types, exported, named: !!text('entity_name') }),
  );
  // A status of 200 doesn't make a `login_failed` a success.
  if (status && status !== 'success') event.outcome = status;
  return {
    event: hasOrigin ? withOrigin(event, text('ip')) : event,
    ...otherCells(record, layout),
    legacyReading: hasOrigin ? null : eventAbout(legacyEntity(text('entity'), exact)),
    doubt: faults[0],
  };
}

/**
 * The cells of the columns that an entry has no field for, or null if there are none. They go into
 * the row's id, so the result doesn't depend on the columns' order, spelling or padding.
 */
function otherCells(
  { cells: row }: CsvRecord,
  { headings, positions }: CsvLayout,
): Pick<ReadRow, 'rest' | 'restHasSecret'> {
  const used = Object.values(positions);
  const rest = new Map<string, string[]>();
  const secrets: string[] = [];
  for (const [at, heading] of headings.entries()) {
    const cell = cells
      .unescaped(row[at] ?? '')
      .normalize()
      .replace(/\s+/g, ' ')
      .trim();
    if (used.includes(at) || heading + cell === '') continue;
    const name = plainHeading(heading);
    if (cell) maskSecrets({ [heading]: cell }, secrets);
    rest.set(name, [...(rest.get(name) ?? []), cell]);
  }
  return {
    rest: rest.size > 0 ? Object.fromEntries(rest) : null,
    restHasSecret: secrets.length > 0,
  };
}
