import type { AuditActor, AuditPrincipal } from '@auditrail/nest';
import { PERMISSIONS } from '../access/permissions';
import type { UserType } from '../access/user-types';
import { type Session, sessionName } from './session-tokens';

/** A user, with what its group and its place among the resellers give it right now. */
export interface Account {
  id: number;
  username: string;
  user_type: UserType;
  reseller_id: number | null;
  expires_at: Date | null;
  is_active: boolean;
  session_version: number;
  kept_session_id: string | null;
  permissions: string[];
  /** Whether its reseller and all above that one are active. */
  resellers_active: boolean;
  subtree: number[] | null;
}

export interface PanelPrincipal extends AuditPrincipal {
  /** Missing for an API key, and outside a request. */
  session?: Session;
}

export function inSession(principal: AuditPrincipal, session: Session): PanelPrincipal {
  return { ...principal, auditSession: sessionName(session), session };
}

export type Bar = 'deactivated user' | 'deactivated reseller' | 'expired account';

/** What keeps the account from being used at all, if anything. */
export function barOn(account: Account, now: Date): Bar | null {
  if (!account.resellers_active) return 'deactivated reseller';
  if (!account.is_active) return 'deactivated user';
  return account.expires_at && account.expires_at <= now ? 'expired account' : null;
}

export function actorOf(account: Account): AuditActor {
  const { id: userId, username, user_type: userType, reseller_id: scope } = account;
  return { userId, username, userType, scope };
}

export function principalOf(account: Account): AuditPrincipal {
  const isAdmin = account.user_type === 'admin';
  return {
    userId: account.id,
    username: account.username,
    userType: account.user_type,
    scope: account.reseller_id,
    isAdmin,
    permissions: isAdmin ? PERMISSIONS : account.permissions,
    visibleScopes: account.reseller_id === null ? 'all' : (account.subtree ?? []),
  };
}
