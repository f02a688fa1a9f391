import {
  FILTER_NAMES,
  type FilterName,
  type FilterParams,
  FILTERS,
  type FilterValueKind,
  NAME_PATTERN,
  treeOf,
} from '@auditrail/core/internal';
import { invalidField, MAX_INT, parseRange } from '@auditrail/http-kit';
import { type EntryFilter, entryFilter } from './entry-filter';
import { type QueryParams, wholeNumber } from './query-params';
import { timeBound } from './time-bounds';

/** Gives the normalised value, or throws a 400 that names the parameter. */
type ValueReader = (text: string, name: string, timezone: string) => string;

const READERS: Record<FilterValueKind, ValueReader> = {
  text: (text) => text,
  name: (text, name) => {
    if (NAME_PATTERN.test(text)) return text;
    throw invalidField(name, 'must be a lower-case name, of letters, digits, "_", "." and "-"');
  },
  integer: (text, name) => String(wholeNumber(text, name, 0, MAX_INT)),
  address: (text, name) => {
    const range = parseRange(text);
    if (range) return range.text;
    throw invalidField(name, 'must be an IP address or a CIDR, such as 203.0.113.0/24');
  },
  time: (text, name, timezone) => timeBound(text, name, timezone).toISOString(),
};

export function parseFilter(params: QueryParams, timezone: string): EntryFilter {
  const values = filterValues(params, timezone);
  if (values.from && values.to && values.from > values.to) {
    throw invalidField('from', 'must not be after to');
  }
  return entryFilter(treeOf(values));
}

/** The filter parameters, validated and normalised. Days have become instants. */
export function filterValues(params: QueryParams, timezone: string): FilterParams {
  return mapValues(params, (text, name) => {
    const { kind, choices } = FILTERS[name];
    if (choices && !choices.includes(text)) {
      throw invalidField(name, `must be one of: ${choices.join(', ')}`);
    }
    return READERS[kind](text, name, timezone);
  });
}

/** The filter parameters as they were spelled, with each list split into its values. */
export function filterTexts(params: QueryParams): FilterParams {
  return mapValues(params, (text) => text);
}

function mapValues(
  params: QueryParams,
  read: (text: string, name: FilterName) => string,
): FilterParams {
  const pairs = FILTER_NAMES.flatMap((name) => {
    const { list } = FILTERS[name];
    const given = list ? params.all(name, { commas: list === 'commas' }) : params.one(name);
    if (given === undefined) return [];
    return [
      [name, Array.isArray(given) ? given.map((text) => read(text, name)) : read(given, name)],
    ];
  });
  return Object.fromEntries(pairs) as FilterParams;
}
