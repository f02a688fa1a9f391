import {
  FILTER_NAMES,
  type FilterParams,
  FILTERS,
  GROUP_KEYS,
  type GroupKey,
  LIST_FILTERS,
  SINGLE_FILTERS,
} from '@auditrail/core/internal';
import { toQueryString } from '../../api/query-string';

const OWN_NAMES = [...FILTER_NAMES, 'order', 'by', 'entry', 'live'];

/** Everything that the URL holds. */
export interface View {
  filter: FilterParams;
  order?: 'asc';
  by?: GroupKey;
  entry?: string;
  live?: true;
}

/** Values aren't checked here: the server names what is wrong with them. */
export function parseView(search: string): View {
  const query = new URLSearchParams(search);
  const filter: FilterParams = {};
  for (const name of LIST_FILTERS) {
    const given = query.getAll(name);
    const values =
      FILTERS[name].list === 'repeated'
        ? given
        : given.flatMap((text) => text.split(',')).filter(Boolean);
    if (values.length > 0) filter[name] = [...new Set(values)];
  }
  for (const name of SINGLE_FILTERS) {
    const value = query.get(name);
    if (value) filter[name] = value;
  }
  return {
    filter,
    order: query.get('order') === 'asc' ? 'asc' : undefined,
    by: GROUP_KEYS.find((key) => key === query.get('by')),
    entry: /^\d+$/.exec(query.get('entry') ?? '')?.[0],
    live: ['1', 'true'].includes(query.get('live') ?? '') || undefined,
  };
}

/** Parameters of `current` that aren't the explorer's belong to the host, and are kept. */
export function viewSearch({ filter, live, ...rest }: View, current = ''): string {
  const hosts = new URLSearchParams(current);
  for (const name of OWN_NAMES) hosts.delete(name);
  const own = toQueryString({ ...filter, ...rest, live: live && 1 });
  return [hosts.toString(), own].filter(Boolean).join('&');
}

export function toggled(values: string[] | undefined, value: string): string[] {
  return values?.includes(value)
    ? values.filter((other) => other !== value)
    : [...(values ?? []), value];
}

/** Whether anything but the date range narrows the log. */
export function isNarrowed(filter: FilterParams): boolean {
  return Object.keys(filter).some((name) => name !== 'from' && name !== 'to');
}
