import { DateTime } from 'luxon';
import { FILTER_NAMES, type FilterName, FILTERS } from '@auditrail/core/internal';
import { filterValues } from '../filtering/parse-filter';
import type { FilterRequest } from '../querying/filter-reader';

const MAX_STEM_CHARACTERS = 120;

/**
 * The word for each filter in a file name, in order. Other filters follow under their own names.
 */
const WORDS: Partial<Record<FilterName, string>> = {
  user: 'user',
  action: 'action',
  entity_type: 'entity',
  entity_id: 'entity-id',
  user_id: 'user-id',
  outcome: 'outcome',
  source: 'source',
  ip: 'ip',
  request_id: 'request',
  q: 'search',
};
const NAMED = [...new Set([...(Object.keys(WORDS) as FilterName[]), ...FILTER_NAMES])].filter(
  (name) => FILTERS[name].kind !== 'time',
);

/** `audit-2026-04-15_to_2026-05-12_user-admin`: the filter, in characters safe for any file name. */
export function fileStem({ filter, params, timezone, now }: FilterRequest): string {
  const day = (time: number): string =>
    DateTime.fromMillis(time, { zone: timezone }).toFormat('yyyy-MM-dd');
  const first = filter.from ? day(filter.from.getTime()) : 'start';
  const last = day(filter.to && !filter.isDefaultRange ? filter.to.getTime() - 1 : now.getTime());
  const values = filterValues(params, timezone);
  const parts = NAMED.flatMap((name) =>
    values[name] ? `${WORDS[name] ?? name}-${[values[name]].flat().join('+')}` : [],
  );
  const stem = [`audit-${first}_to_${last}`, ...parts]
    .join('_')
    .replace(/[^\p{L}\p{M}\p{N}_.+-]+/gu, '-');
  return [...stem].slice(0, MAX_STEM_CHARACTERS).join('');
}

/** The Content-Disposition header (RFC 6266) for a name from `fileStem`. */
export function attachment(name: string): string {
  const ascii = name.replace(/[^ -~]+/g, '-');
  const full = ascii === name ? '' : `; filename*=UTF-8''${encodeURIComponent(name)}`;
  return `attachment; filename="${ascii}"${full}`;
}
