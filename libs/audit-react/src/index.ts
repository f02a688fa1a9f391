export { AuditProvider } from './api/audit-provider';
export type { AuditProviderProps } from './api/audit-provider';
export type { AuditExplorerProps, ExplorerSlots } from './explorer/state/props';
export type { EntityHistoryProps } from './history/props';
export { AuditExplorer, EntityHistory } from './on-demand';
