import { useLocalStorage, useMediaQuery } from '@mantine/hooks';
import { type ReactElement, useState } from 'react';
import { ReaderGate } from '../shared/reader';
import { FacetRail } from './facets/facet-rail';
import { GroupTable } from './groups/group-table';
import { HistogramPanel } from './histogram/histogram-panel';
import { ProxyNotice } from './proxy-notice';
import { ResultBar } from './result-bar';
import { EntrySheet } from './sheet/entry-sheet';
import { ExplorerStateProvider, useExplorer } from './state/explorer-state';
import type { AuditExplorerProps } from './state/props';
import { useEntries } from './state/use-entries';
import { EntryTable } from './table/entry-table';
import { NoEntries, SearchFailure } from './table/no-results';
import { FilterBar } from './toolbar/filter-bar';
import { TitleBar } from './toolbar/title-bar';
import classes from './explorer.module.css';

export default function Explorer(props: AuditExplorerProps): ReactElement {
  return (
    <ReaderGate>
      <ExplorerStateProvider {...props}>
        <Layout title={props.title ?? 'Audit log'} />
      </ExplorerStateProvider>
    </ReaderGate>
  );
}

function Layout({ title }: { title: string }): ReactElement {
  const { by } = useExplorer();
  const entries = useEntries();
  const rail = useRail();
  const { pages, rows } = entries;

  let results = <EntryTable entries={entries} />;
  if (pages.isError && !pages.isFetchNextPageError) results = <SearchFailure query={pages} />;
  else if (pages.isSuccess && !pages.isPlaceholderData && rows.length === 0)
    results = <NoEntries />;
  else if (by) results = <GroupTable key={by} by={by} />;

  return (
    <div className={classes.explorer}>
      <TitleBar title={title} onToggleRail={rail.toggle} />
      <FilterBar />
      <ProxyNotice />
      <div className={classes.body}>
        <FacetRail opened={rail.opened} docked={rail.docked} onClose={rail.toggle} />
        <div className={classes.results}>
          <HistogramPanel />
          <ResultBar entries={entries} railOpened={rail.opened} onToggleRail={rail.toggle} />
          {results}
        </div>
      </div>
      <EntrySheet entries={entries} />
    </div>
  );
}

/**
 * The facet rail. A wide screen docks it and remembers whether it is open; a narrow one has a
 * drawer.
 */
function useRail(): { docked: boolean; opened: boolean; toggle: () => void } {
  const atOnce = { getInitialValueInEffect: false };
  const docked = useMediaQuery('(min-width: 86em)', true, atOnce);
  const [dockOpened, setDockOpened] = useLocalStorage({
    key: 'auditrail-facets',
    defaultValue: true,
    ...atOnce,
  });
  const [drawerOpened, setDrawerOpened] = useState(false);
  return docked
    ? { docked, opened: dockOpened, toggle: () => setDockOpened(!dockOpened) }
    : { docked, opened: drawerOpened, toggle: () => setDrawerOpened(!drawerOpened) };
}
