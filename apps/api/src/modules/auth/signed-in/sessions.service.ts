import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Problem } from '@auditrail/http-kit';
import {
  AuditContext,
  AuditDatabase,
  type AuditPrincipal,
  AuditRecorder,
  can,
  requireAccess,
} from '@auditrail/nest';
import { type Account, barOn, type PanelPrincipal, principalOf } from '../../sessions/account';
import { AccountLookup } from '../../sessions/account-lookup';
import { Impersonations } from '../../sessions/impersonations';
import { SessionStore } from '../../sessions/session-store';
import { type Session, SessionTokens } from '../../sessions/session-tokens';
import { SettingsService } from '../../settings/settings.service';
import { User } from '../../users/user.entity';
import type { MeDto, SignedInDto } from './sessions.dto';

@Injectable()
export class SessionsService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly settings: SettingsService,
    private readonly accounts: AccountLookup,
    private readonly tokens: SessionTokens,
    private readonly store: SessionStore,
    private readonly impersonations: Impersonations,
  ) {}

  /** Call it in the transaction that records the login. */
  async start(account: Account): Promise<Session> {
    const session = this.tokens.start(account);
    await this.store.add(session);
    return session;
  }

  /** Adds the missing row for a session that release 0.1 began, if the log shows its login. */
  adopt(session: Session): Promise<void> {
    return this.db.transaction(async () => {
      const adopted = await this.store.adopt(session);
      if (adopted && session.impersonation) await this.impersonations.track(session);
    });
  }

  async me(caller: AuditPrincipal): Promise<MeDto> {
    const user = await this.user({ id: caller.userId });
    if (!user) throw signedOut();
    const settings = await this.settings.current();
    const lockout = { attempts: settings.lockout_attempts, minutes: settings.lockout_minutes };
    return {
      id: user.id,
      username: user.username,
      user_type: user.user_type,
      full_name: user.full_name,
      email: user.email,
      is_admin: caller.isAdmin,
      permissions: [...caller.permissions],
      reseller_id: user.reseller_id,
      reseller_name: user.reseller?.name ?? null,
      impersonator: caller.impersonator ?? null,
      two_factor_enabled: user.totp_secret !== null,
      recovery_codes_left: user.recovery_code_hashes.length,
      timezone: settings.timezone,
      currency: settings.currency,
      lockout: can(caller, 'audit.view') ? lockout : null,
    };
  }

  async open(principal: AuditPrincipal, session: Session): Promise<SignedInDto> {
    return { token: await this.tokens.sign(session), user: await this.me(principal) };
  }

  async logout(caller: PanelPrincipal): Promise<void> {
    if (caller.impersonator) return this.endImpersonation(caller);
    if (!(await this.store.blacklist(sessionOf(caller)))) throw signedOut();
    await this.audit.record({
      action: 'logout',
      entityType: 'user',
      entityId: caller.userId,
      entityName: caller.username,
      entityScope: caller.scope,
      description: `User "${caller.username}" logged out`,
    });
    await this.impersonations.closeEnded();
  }

  async impersonate(caller: PanelPrincipal, resellerId: number): Promise<SignedInDto> {
    requireAccess(caller, 'admin');
    const own = sessionOf(caller);
    const login = await this.user({ reseller_id: resellerId, is_reseller_login: true });
    const account = login && (await this.accounts.byId(login.id));
    if (!login || !account) throw noSuchReseller(resellerId);
    const bar = barOn(account, this.context.now());
    if (bar) throw new Problem(409, `"${login.username}" can't sign in: ${bar}.`);

    const impersonation = { userId: login.id, ownSessionId: own.id };
    const session = { ...own, id: randomUUID(), impersonation };
    await this.store.add(session);
    if (!(await this.impersonations.track(session))) throw noSuchReseller(resellerId);
    const name = login.reseller?.name;
    await this.audit.record({
      action: 'impersonate',
      entityType: 'reseller',
      entityId: resellerId,
      entityName: name,
      entityScope: resellerId,
      description: `Started impersonating reseller "${name}" (${login.username})`,
    });
    const impersonator = { user_id: caller.userId, username: caller.username };
    return this.open({ ...principalOf(account), impersonator }, session);
  }

  /** Returns the admin to their original session, whose expiry is unchanged. */
  async stopImpersonating(caller: PanelPrincipal): Promise<SignedInDto> {
    const { impersonation, ...session } = sessionOf(caller);
    if (!impersonation) throw new Problem(409, 'You are not impersonating anyone.');
    const admin = await this.accounts.byId(session.userId);
    if (!admin) throw signedOut();
    await this.endImpersonation(caller);
    return this.open(principalOf(admin), { ...session, id: impersonation.ownSessionId });
  }

  private async endImpersonation(caller: PanelPrincipal): Promise<void> {
    if (!(await this.impersonations.close(sessionOf(caller)))) throw signedOut();
  }

  private user(
    where: { id: number } | { reseller_id: number; is_reseller_login: true },
  ): Promise<User | null> {
    return this.db.manager
      .createQueryBuilder(User, 'user')
      .leftJoinAndSelect('user.reseller', 'reseller')
      .where(where)
      .getOne();
  }
}

function sessionOf({ session }: PanelPrincipal): Session {
  if (!session) throw new Problem(400, 'An API key has no session. To end its use, revoke it.');
  return session;
}

function noSuchReseller(id: number): Problem {
  return new Problem(404, `There is no reseller with id ${id}.`);
}

function signedOut(): Problem {
  return new Problem(401, 'Sign in first.');
}
