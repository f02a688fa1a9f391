import type { ReactNode } from 'react';

/** What a host can add to the explorer. */
export interface ExplorerSlots {
  /** The address of a record's own page, or null if it has none. */
  recordUrl?: (entityType: string, entityId: string) => string | null;
  /** Controls for an IP address, shown with its group and in an entry's detail. */
  addressActions?: (address: string) => ReactNode;
  /** Shown above the groups when the log is grouped by IP address. */
  addressSummary?: ReactNode;
  /** How to trust a proxy, for the notice about ignored forwarding headers. */
  proxyAdvice?: (address: string) => ReactNode;
}

export interface AuditExplorerProps {
  /** The page's heading; "Audit log" by default. */
  title?: string;
  /**
   * The explorer's state as a query string. Give it with `onSearchChange` to use the host's router;
   * without them the explorer keeps its state in the URL through the History API.
   */
  search?: string;
  /** `search` has no leading "?". `replace` marks a step too small for the Back button. */
  onSearchChange?: (search: string, options: { replace: boolean }) => void;
  slots?: ExplorerSlots;
}
