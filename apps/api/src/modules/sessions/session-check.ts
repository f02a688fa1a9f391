import { Injectable } from '@nestjs/common';
import { type AuditActor, AuditContext } from '@auditrail/nest';
import { type Bar, barOn, inSession, type PanelPrincipal, principalOf } from './account';
import { AccountLookup } from './account-lookup';
import { SessionStore } from './session-store';
import { type Session, sessionName } from './session-tokens';

export interface EndedSession {
  actor: AuditActor;
  reason: Bar | 'unknown user' | 'blacklisted token';
  detail?: string;
  /** Why an impersonation in this session is over, as the end of a sentence. */
  cause: string;
}

const NOT_BEGUN_HERE = 'the database was restored, or has no record of the session';

/** Decides whether a session is still valid, for each request and each open impersonation. */
@Injectable()
export class SessionCheck {
  constructor(
    private readonly context: AuditContext,
    private readonly accounts: AccountLookup,
    private readonly store: SessionStore,
  ) {}

  async judge(session: Session): Promise<PanelPrincipal | EndedSession> {
    const { userId, username, impersonation } = session;
    const named = { userId, username, userType: null, auditSession: sessionName(session) };
    const person = await this.accounts.byId(userId, session);
    if (!(person?.session_known ?? (await this.store.knows(session)))) {
      // The user id is left out, since after a restore it may belong to someone else.
      return blacklisted({ ...named, userId: null }, NOT_BEGUN_HERE, NOT_BEGUN_HERE);
    }
    if (!person) return { actor: named, reason: 'unknown user', cause: 'the admin was deleted' };
    const account = impersonation ? await this.accounts.byId(impersonation.userId) : person;
    if (!account) {
      const actor = inSession(principalOf(person), session);
      return { actor, reason: 'unknown user', cause: 'the reseller was deleted' };
    }

    const actor = inSession(principalOf(account), session);
    if (impersonation) actor.impersonator = { user_id: person.id, username: person.username };
    if (person.blacklisted) return blacklisted(actor, 'the admin logged out');
    const kept = person.kept_session_id === (impersonation?.ownSessionId ?? session.id);
    if (person.session_version !== session.version && !kept) {
      return blacklisted(actor, "the admin's password was changed", 'the password has changed');
    }
    if (impersonation && person.user_type !== 'admin') {
      return blacklisted(actor, 'the admin was demoted', 'the impersonator is no longer an admin');
    }
    for (const barred of [person, account]) {
      const reason = barOn(barred, this.context.now());
      if (reason) return { actor, reason, cause: `"${barred.username}" can't sign in (${reason})` };
    }
    return actor;
  }
}

export function hasEnded(verdict: PanelPrincipal | EndedSession): verdict is EndedSession {
  return 'reason' in verdict;
}

function blacklisted(actor: AuditActor, cause: string, detail?: string): EndedSession {
  return { actor, reason: 'blacklisted token', detail, cause };
}
