// `@auditrail/nest/commands`, for this workspace's command line. It isn't published.
export { ImportError } from '../importing/import-error';
export type { ImportOptions, ImportResult } from '../importing/importer';
export { DATE_ORDERS } from '../importing/read-date';
export { REPEATED_HOURS } from '../importing/time-reader';
export { type AuditKeys, writeDurably } from '../keys/audit-keys';
export { savedText } from '../keys/saved-text';
export type { Manifest } from '../proving/bundle-format';
export type { LogReport } from '../verifying/check-log';
export { AuditCommands } from './audit-commands';
export type { OutrunCheckpoint } from './outrun-checkpoint';
