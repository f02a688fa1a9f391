import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { AuditEntry, FeedPage, FilterParams } from '@auditrail/core/internal';
import { useAuditClient } from '../../api/audit-provider';

const POLL_MS = 2_000;
const PAGE = 200;
const MOST_ARRIVALS = 1_000;
/** Counts cost far more than the feed, so they follow it at this pace. */
const RECOUNT_MS = 10_000;

interface Tail {
  cursor: string;
  arrivals: AuditEntry[];
  countedAt: number;
  uncounted: boolean;
}

/** The entries that have matched `filter` since live mode began, from the feed, which misses none. */
export function useLiveEntries(
  filter: FilterParams,
  live: boolean,
): { arrivals?: AuditEntry[]; error: Error | null } {
  const client = useAuditClient();
  const queries = useQueryClient();
  const queryKey = [...client.key, '/feed', filter];
  const reload = (...paths: string[]): void => {
    for (const path of paths) {
      void queries.invalidateQueries(
        { queryKey: [...client.key, path] },
        { cancelRefetch: path === '' },
      );
    }
  };

  const poll = async (signal: AbortSignal): Promise<Tail> => {
    const read = (after: string): Promise<FeedPage> =>
      client.json('/feed', { params: { ...filter, after, limit: PAGE }, signal });
    const tail = queries.getQueryData<Tail>(queryKey);
    const page = tail && (await read(tail.cursor));
    if (!tail || !page || page.data.length === PAGE || tail.arrivals.length > MOST_ARRIVALS) {
      // At the start, or when far behind, jump to the feed's end and then reload the list. In that
      // order no entry is missed.
      const { meta } = await read('latest');
      reload('');
      return {
        cursor: meta.next_cursor,
        arrivals: [],
        countedAt: tail?.countedAt ?? -Infinity,
        uncounted: !!tail,
      };
    }
    const uncounted = tail.uncounted || page.data.length > 0;
    const recount = uncounted && performance.now() - tail.countedAt > RECOUNT_MS;
    if (recount) reload('/groups', '/names-tried', '/logins-after-bursts', '/histogram', '/status');
    return {
      cursor: page.meta.next_cursor,
      arrivals: [...tail.arrivals, ...page.data],
      countedAt: recount ? performance.now() : tail.countedAt,
      uncounted: uncounted && !recount,
    };
  };

  const { data, error } = useQuery({
    queryKey,
    queryFn: ({ signal }) => poll(signal),
    enabled: live,
    refetchInterval: POLL_MS,
    retry: false,
    staleTime: 0,
    gcTime: 0,
  });
  return { arrivals: data?.arrivals, error: live ? error : null };
}
