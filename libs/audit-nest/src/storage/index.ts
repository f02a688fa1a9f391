export { type Bind, bindings } from './bindings';
export { parseDatabaseUrl } from './connecting/database-url';
export { UrlError } from './connecting/url-params';
export { connectionConfig, openConnection, openPool, primaryConfig } from './connections';
export { unlessLocked, withLock } from './locks';
export { ReadPool } from './read-pool';
export { primaryPosition, replicaState } from './replica-check';
export { hasOwnSession, NO_TIME_LIMITS, queryPrepared } from './sessions';
export { isZoneAbbreviation, sharedZoneName } from './zone-names';
