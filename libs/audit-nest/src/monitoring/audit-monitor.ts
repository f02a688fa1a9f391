/** How the log is doing. All but `written` are the same on every node. */
export interface AuditFigures {
  /** Entries that this process has inserted, those of transactions that rolled back included. */
  written: number;
  sealed: number;
  /** Entries that wait to be sealed, and the age of the oldest. */
  pending: number;
  lagSeconds: number;
  /** Entries that the sealer refused as forged, edited or deleted. */
  rejected: number;
  /** What the last verification found; null before the first. */
  intact: boolean | null;
  /** The `nodeName` of the process that sealed last. */
  sealedBy: string | null;
  /** The backlog of the slowest webhook, in entries. */
  webhookLag: number;
}

/** For a host's metrics and status pages. */
export abstract class AuditMonitor {
  /** This process's name among the nodes. */
  abstract readonly nodeName: string;

  abstract figures(): Promise<AuditFigures>;

  /** Calls `listener` after each search of the log. It replaces an earlier listener. */
  abstract onSearch(listener: (server: 'primary' | 'replica', seconds: number) => void): void;
}
