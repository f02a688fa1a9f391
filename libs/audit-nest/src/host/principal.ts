/** Who an entry says did something. */
export interface AuditActor {
  userId: number | null;
  username: string | null;
  userType: string | null;
  /** The tenant that the actor belongs to, if any. */
  scope?: number | null;
  impersonator?: { user_id: number; username: string } | null;
  apiKey?: { id: number; name: string } | null;
  /** Names the sign-in, as `context.session`. Readers see it, so it must not be a credential. */
  auditSession?: string | null;
}

/** A caller whom the host has identified. */
export interface AuditPrincipal extends AuditActor {
  userId: number;
  username: string;
  /** Holds every permission, and may use the routes for admins. */
  isAdmin: boolean;
  permissions: readonly string[];
  /** The tenants whose entries the caller may read. Anything but `'all'` or a list means none. */
  visibleScopes: 'all' | readonly number[];
}

export const SYSTEM_ACTOR: AuditActor = { userId: null, username: 'system', userType: 'system' };
