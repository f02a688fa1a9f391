import { Info, type Zone } from 'luxon';
import { timeFault } from '../ingesting/external-event';
import { BadCell } from './import-error';
import { type DateOrder, readDate } from './read-date';

export const REPEATED_HOURS = ['earlier', 'later'] as const;

export interface TimeOptions {
  /** For times without an offset. */
  timezone: string;
  dateOrder?: DateOrder;
  /** Which of the two instants to take for a local time that occurs twice as the clocks go back. */
  repeatedHour?: (typeof REPEATED_HOURS)[number];
}

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const LONGEST_TIME = 100;
/** The number that Excel gives to 1 January 1970. */
const EXCEL_EPOCH = 25_569;
const CLOCK =
  /(?:^|T|,? at |,? |(?<=\d{4})[:_])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\b\.?)?(?: ?(?:(z|utc|gmt)|(?:utc|gmt)?([+-])(\d\d?):?(\d\d)?)(?![\w:]))?/i;

/** Reads the spellings of a time that panels and spreadsheets write. It never guesses. */
export class TimeReader {
  private readonly zone: Zone;
  private nearby = { day: NaN, offsets: [0] };

  constructor(private readonly options: TimeOptions) {
    this.zone = Info.normalizeZone(options.timezone);
  }

  /** Milliseconds since 1970. Throws `BadCell`. */
  read(cell: string): number {
    if (cell === '') throw new BadCell('is empty');
    const text = cell.replace(/\s+/g, ' ');
    const time = text.length > LONGEST_TIME ? null : (this.readNumber(text) ?? this.readText(text));
    if (time === null) throw new BadCell('is not a time such as 2026-05-12 14:44:03');
    const fault = timeFault(time);
    if (fault) throw new BadCell(fault);
    return time;
  }

  /** Unix seconds or milliseconds, or an Excel serial date, which is no finer than a second. */
  private readNumber(text: string): number | null {
    const digits = /^(\d+)(?:[.,]\d+)?$/.exec(text)?.[1]?.length;
    const number = Number(text.replace(',', '.'));
    if (digits === 5) return this.inZone(Math.round((number - EXCEL_EPOCH) * 86_400) * 1_000);
    if (digits === 10) return Math.round(number * 1_000);
    return digits === 13 ? Math.round(number) : null;
  }

  private readText(text: string): number | null {
    const clock = CLOCK.exec(text);
    const dateText = clock ? text.replace(clock[0], ' ').replace(/^[ ,]+| +$| (?= )/g, '') : text;
    const date = readDate(dateText, this.options.dateOrder);
    if (date === null) {
      const zoneName = clock && / \(?([A-Z]{3,5})\)?$/.exec(dateText)?.[1];
      if (!zoneName) return null;
      throw new BadCell(`ends in ${zoneName}, which is no offset. Remove it and use --timezone`);
    }
    if (!clock) return this.inZone(date);

    const [utc, sign, hours, minutes = 0] = clock.slice(6);
    const wall = date + timeOfDay(clock);
    if (!sign) return utc ? wall : this.inZone(wall);
    if (Number(hours) > 14 || Number(minutes) > 59) throw new BadCell('has an impossible offset');
    return wall - Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
  }

  /** The instant at which the zone's clocks showed `wall`. */
  private inZone(wall: number): number {
    const offsets = this.offsetsNear(wall);
    const instants = offsets
      .filter(
        (offset) => offsets.length === 1 || this.zone.offset(wall - offset * MINUTE) === offset,
      )
      .map((offset) => wall - offset * MINUTE);
    const { timezone, repeatedHour } = this.options;
    if (instants.length === 0) {
      throw new BadCell(`never occurred in ${timezone}: the clocks went forward. Check --timezone`);
    }
    if (instants.length > 1 && !repeatedHour) {
      throw new BadCell(
        `occurred twice in ${timezone}: the clocks went back. Add its offset, or --repeated-hour earlier or later`,
      );
    }
    return repeatedHour === 'later' ? Math.max(...instants) : Math.min(...instants);
  }

  /** Looking up an offset is slow, and neighbouring rows are mostly of one day. */
  private offsetsNear(wall: number): number[] {
    const day = wall - (wall % DAY);
    if (day !== this.nearby.day) {
      const offsets = new Set([this.zone.offset(day - DAY), this.zone.offset(day + 2 * DAY)]);
      this.nearby = { day, offsets: [...offsets] };
    }
    return this.nearby.offsets;
  }
}

function timeOfDay([, hourText, minute, second = '0', fraction = '', half]: string[]): number {
  const hour = Number(hourText);
  if (hour > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) {
    throw new BadCell('is not a time of day');
  }
  const hours = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  return (hours * 60 + Number(minute)) * MINUTE + Number(second) * 1_000 + milliseconds;
}
