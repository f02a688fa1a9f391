import { parse } from 'csv-parse/sync';
import { ImportError, quoted } from './import-error';

/** The headings of each column, in lower case and without spaces or punctuation. */
const HEADINGS = {
  time: 'time timestamp datetime dateandtime when createdat created eventtime loggedat occurredat',
  date: 'date day eventdate',
  user: 'user username actor who login operator admin performedby changedby',
  user_type: 'usertype role',
  action: 'action event actiontype eventtype operation activity',
  outcome: 'outcome result',
  entity: 'entity object target resource',
  entity_type: 'entitytype objecttype targettype resourcetype',
  entity_id: 'entityid objectid targetid resourceid',
  entity_name: 'entityname objectname targetname resourcename',
  description: 'description details detail message summary',
  reason: 'reason',
  ip: 'ip ipaddress ipaddr clientip sourceip remoteip remoteaddress remoteaddr',
  user_agent: 'useragent agent browser ua',
};

export type Column = keyof typeof HEADINGS;

const COLUMNS = new Map(
  Object.entries(HEADINGS).flatMap(([column, names]) =>
    names.split(' ').map((name) => [name, column as Column]),
  ),
);
/** Headings such as "Status", whose column may hold an action's outcome or the record's state. */
const STATUS_HEADING =
  /^(?:event|action|login|audit|request|response|http|operation|result|outcome)?(?:status|outcome|result)(?:code)?$|^(?:is)?(?:success|successful|succeeded)$/;
const DELIMITERS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 50;
const UTC_HEADING = /\W(?:utc|gmt)\W*$/i;

/** How our own export spells a time. */
export const EXPORTED_TIME = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}[+-]\d\d:\d\d/;

export interface CsvLayout {
  delimiter: string;
  headings: string[];
  positions: Partial<Record<Column, number>>;
  /** The positions of the `STATUS_HEADING` columns, read when a row has no Outcome cell. */
  statuses: number[];
  /** The headings of columns that have no place in an entry. */
  ignored: string[];
  /** The time's heading says that it is in UTC. */
  utc: boolean;
  /** The file looks like our own export, so spaces around cells are data and are not trimmed. */
  exact: boolean;
  /** Where the rows start: the number of characters before them, and the line. */
  offset: number;
  line: number;
}

/** Finds the header below any title, blank rows or `sep=` line, and the delimiter from it. */
export function findLayout(start: string): CsvLayout {
  const lines = start.split(/(?<=\n|\r(?!\n))/, MOST_TITLE_LINES + 1);
  let offset = 0;
  for (const [at, line] of lines.entries()) {
    offset += line.length;
    for (const delimiter of DELIMITERS) {
      const headings = splitLine(line, delimiter);
      const columns = headings.map(columnOf);
      const timed = columns.includes('time') || columns.includes('date');
      if (!timed || !columns.includes('action')) continue;
      const positions = positionsOf(headings, at + 1);
      const statuses = headings.flatMap((heading, position) =>
        !columns[position] && STATUS_HEADING.test(plainHeading(heading)) ? position : [],
      );
      const used = [...Object.values(positions), ...statuses];
      return {
        delimiter,
        headings,
        positions,
        statuses,
        ignored: headings.filter((heading, position) => heading && !used.includes(position)),
        utc: UTC_HEADING.test(headings[positions.time ?? 0] ?? ''),
        exact: EXPORTED_TIME.test(lines[at + 1] ?? '') && !/[,;\t|] /.test(line),
        offset,
        line: at + 2,
      };
    }
  }
  throw new ImportError(
    `There is no header with a Time and an Action column in the first ${MOST_TITLE_LINES} lines. Expected: Time,User,Action,Entity,Description,IP,User-agent`,
  );
}

function splitLine(line: string, delimiter: string): string[] {
  try {
    const [cells = []] = parse(line, { delimiter, trim: true, relax_quotes: true });
    return cells.map((cell) => cell.trim());
  } catch {
    return [];
  }
}

export function plainHeading(heading: string): string {
  const name = heading.normalize('NFKC').replace(UTC_HEADING, '').toLowerCase();
  return name.replace(/[^\p{L}\p{N}]/gu, '');
}

function columnOf(heading: string): Column | undefined {
  return COLUMNS.get(plainHeading(heading));
}

function positionsOf(headings: string[], line: number): CsvLayout['positions'] {
  const positions: CsvLayout['positions'] = {};
  for (const [at, heading] of headings.entries()) {
    const column = columnOf(heading);
    if (!column) continue;
    const earlier = headings[positions[column] ?? -1];
    if (earlier !== undefined) {
      throw new ImportError(
        `Line ${line}: ${quoted(earlier)} and ${quoted(heading)} both name the ${column} column. Rename or remove one.`,
      );
    }
    positions[column] = at;
  }
  const { date, ...others } = positions;
  return positions.time === undefined ? { ...others, time: date } : positions;
}
