import { type CustomDecorator, SetMetadata } from '@nestjs/common';

export const AUDITED = 'auditrail:audited';
export const NOT_AUDITED = 'auditrail:not-audited';
export const SERVED_ENTITY = 'auditrail:served-entity';

export interface AuditedRoute {
  action: string;
  entity: string;
  /** The handler may record another action or entity instead, as an undo does. */
  varies?: boolean;
  /** The handler opens its own transactions: it does slow work first, or records its failures. */
  ownTransaction?: boolean;
}

/**
 * Runs the handler in a transaction that its entries share. The request fails and is rolled back
 * if the handler tells `AuditRecorder` nothing. One of its entries must have this action and
 * entity, and a 403 becomes a `denied` entry that has them.
 */
export function Audited(route: AuditedRoute): CustomDecorator {
  return SetMetadata(AUDITED, route);
}

/** Lets a POST, PUT, PATCH or DELETE route go without an entry. */
export function NotAudited(reason: string): CustomDecorator {
  return SetMetadata(NOT_AUDITED, reason);
}

/** The entity type that a controller serves, for the `denied` entries of its read routes. */
export function Serves(entity: string): CustomDecorator {
  return SetMetadata(SERVED_ENTITY, entity);
}
