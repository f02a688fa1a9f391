import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
  useSyncExternalStore,
} from 'react';
import type { FilterParams } from '@auditrail/core/internal';
import type { AuditExplorerProps, ExplorerSlots } from './props';
import { parseView, type View, viewSearch } from './view';

type Step = { replace?: boolean };

interface ExplorerState extends View {
  slots: ExplorerSlots;
  /** Changes the named parts of the view and leaves the rest. */
  show(change: Partial<View>, step?: Step): void;
  /** Changes the named filters and closes the open entry. */
  narrow(change: FilterParams, step?: Step): void;
  /** Removes every filter but the date range. */
  clear(): void;
  entryUrl(id: string): string;
}

const StateContext = createContext<ExplorerState | null>(null);
const NO_SLOTS: ExplorerSlots = {};
const URL_CHANGED = 'auditrail:url';

function watchUrl(notify: () => void): () => void {
  const stop = new AbortController();
  for (const event of ['popstate', URL_CHANGED])
    addEventListener(event, notify, { signal: stop.signal });
  return () => stop.abort();
}

function writeUrl(search: string, { replace }: Step): void {
  const url = `${location.pathname}${search && `?${search}`}${location.hash}`;
  history[replace ? 'replaceState' : 'pushState'](history.state, '', url);
  dispatchEvent(new Event(URL_CHANGED));
}

export function ExplorerStateProvider(
  props: AuditExplorerProps & { children: ReactNode },
): ReactElement {
  const { onSearchChange: write = writeUrl, slots = NO_SLOTS } = props;
  const inUrl = useSyncExternalStore(watchUrl, () => location.search);
  const search = props.search ?? inUrl;

  const state = useMemo((): ExplorerState => {
    const view = parseView(search);
    const show: ExplorerState['show'] = (change, { replace = false } = {}) => {
      const next = viewSearch({ ...view, ...change }, search);
      if (next !== viewSearch(view, search)) write(next, { replace });
    };
    return {
      ...view,
      slots,
      show,
      narrow: (change, step) =>
        show({ filter: { ...view.filter, ...change }, entry: undefined }, step),
      clear: () => show({ filter: { from: view.filter.from, to: view.filter.to } }),
      entryUrl: (entry) =>
        `${location.origin}${location.pathname}?${viewSearch({ filter: {}, entry }, search)}`,
    };
  }, [search, write, slots]);

  return <StateContext value={state}>{props.children}</StateContext>;
}

export function useExplorer(): ExplorerState {
  const state = useContext(StateContext);
  if (!state) throw new Error('useExplorer needs an <ExplorerStateProvider> above it');
  return state;
}
