import type { Histogram, HistogramBucket, Interval, Tone } from '@auditrail/core/internal';
import { bindings, type Select } from '@auditrail/pg-kit';
import type { EntryFilter } from '../../filtering/entry-filter';
import type { VisibleScopes } from '../../filtering/predicate.sql';
import { withinStorableTimes } from '../../filtering/time-bounds';
import type { Order } from '../listing/cursor';
import { findPositions } from '../listing/find-positions';
import { bucketEdges, intervalFor } from './buckets';
import { countedRows } from './counted.sql';

export interface HistogramRequest {
  filter: EntryFilter;
  scopes: VisibleScopes;
  timezone: string;
  interval?: Interval;
  now: Date;
}

export async function histogramOf(select: Select, request: HistogramRequest): Promise<Histogram> {
  const { filter, scopes, timezone } = request;
  const [from, to] = await closedRange(select, request);
  const interval = request.interval ?? intervalFor(from, to);
  const edges = bucketEdges(from, to, interval, timezone).map(withinStorableTimes);
  const instants = edges.map((edge) => new Date(edge).toISOString());

  const { bind, values } = bindings();
  const boundaries = [from, ...edges.slice(1, -1), to];
  const rows = countedRows(
    { filter, scopes, columns: ['action_key', 'outcome'], boundaries },
    bind,
  );
  // The tones are those of `toneOf`.
  const counts = await select<Record<'bucket' | 'count' | Exclude<Tone, 'routine'>, number>>(
    `SELECT width_bucket(first_at, ${bind(instants, 'timestamptz[]')}) - 1 AS bucket,
            sum(count::float8) AS count,
            coalesce(sum(count::float8) FILTER (WHERE outcome <> 'success'), 0) AS failed,
            coalesce(sum(count::float8) FILTER (
              WHERE action_key IN ('delete', 'bulk_action:delete') AND outcome = 'success'), 0) AS destructive
     FROM (${rows}) rows GROUP BY 1`,
    values,
  );
  const byBucket = new Map(counts.map((row) => [row.bucket, row]));
  const data = instants.slice(1).map((end, at): HistogramBucket => {
    const { count = 0, failed = 0, destructive = 0 } = byBucket.get(at) ?? {};
    return {
      start: instants[at] as string,
      end,
      count,
      routine: count - failed - destructive,
      destructive,
      failed,
    };
  });
  return {
    data,
    meta: { interval, timezone, total: data.reduce((sum, { count }) => sum + count, 0) },
  };
}

/**
 * The histogram's range. Without `from` it starts at the oldest match, and without `to` it ends at
 * the newest match or now, whichever is later.
 */
async function closedRange(
  select: Select,
  { filter, scopes, now }: HistogramRequest,
): Promise<[number, number]> {
  const furthest = async (order: Order, within: EntryFilter): Promise<number | undefined> => {
    const { positions } = await findPositions(select, within, scopes, { order, size: 1 });
    return positions[0] && Date.parse(positions[0].created_at);
  };
  const present = new Date(Math.max(now.getTime(), filter.from?.getTime() ?? 0));
  const to =
    (filter.isDefaultRange ? undefined : filter.to?.getTime()) ??
    withinStorableTimes(
      ((await furthest('desc', { ...filter, from: present })) ?? present.getTime()) + 1,
    );
  return [filter.from?.getTime() ?? (await furthest('asc', filter)) ?? to, to];
}
