import { lazy, type ReactElement, type ReactNode, Suspense } from 'react';
import { useExplorerContext } from './api/queries';
import type { AuditExplorerProps } from './explorer/state/props';
import type { EntityHistoryProps } from './history/props';
import { Waiting } from './shared/states';

// Loaded on first use, so that importing the provider costs a host's first page almost nothing.
const Explorer = lazy(() => import('./explorer/explorer'));
const History = lazy(() => import('./history/entity-history'));

function WhenLoaded({ children }: { children: ReactNode }): ReactElement {
  // Fetches the reader's context while the lazy code loads, instead of after it.
  useExplorerContext();
  return <Suspense fallback={<Waiting />}>{children}</Suspense>;
}

/** The whole log explorer. It fills its parent, which must have a height. */
export function AuditExplorer(props: AuditExplorerProps): ReactElement {
  return (
    <WhenLoaded>
      <Explorer {...props} />
    </WhenLoaded>
  );
}

/** One record's timeline, its state at any moment, and undo. */
export function EntityHistory(props: EntityHistoryProps): ReactElement {
  return (
    <WhenLoaded>
      <History key={`${props.entityType}/${props.entityId}`} {...props} />
    </WhenLoaded>
  );
}
