import { Injectable } from '@nestjs/common';
import { Problem } from '@auditrail/http-kit';
import { AuditContext, AuditDatabase } from '@auditrail/nest';
import type { AuditActor, AuditLocale, AuditPolicy, HostRequest } from '@auditrail/nest';
import { isApiKey } from '../api-keys/key-format';
import { digestSecret } from '../secrets/random-secrets';
import { barOn, type PanelPrincipal, principalOf } from '../sessions/account';
import { AccountLookup } from '../sessions/account-lookup';
import { hasEnded, SessionCheck } from '../sessions/session-check';
import { SessionTokens } from '../sessions/session-tokens';
import { allowsAdmin, isDenied } from '../settings/address-rules';
import { SettingsService } from '../settings/settings.service';
import { ACCOUNT_NAMES } from './sign-in/account-names.sql';
import { FailureLog, type FailureReason } from './sign-in/failure-log';
import { presentedToken } from './signed-in/session-cookie';
import { SessionsService } from './signed-in/sessions.service';

const KEY_USE_PRECISION_MS = 60_000;

/**
 * Tells the audit module who is calling, and records any use of a revoked or expired credential.
 */
@Injectable()
export class PanelPolicy implements AuditPolicy {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly accounts: AccountLookup,
    private readonly tokens: SessionTokens,
    private readonly check: SessionCheck,
    private readonly sessions: SessionsService,
    private readonly settings: SettingsService,
    private readonly failures: FailureLog,
  ) {}

  async identify(request: HostRequest): Promise<PanelPrincipal | null> {
    const token = presentedToken(request.headers);
    if (!token) return null;
    const principal = await (isApiKey(token) ? this.fromKey(token) : this.fromSession(token));
    if (principal) await this.checkAddress(principal);
    return principal;
  }

  async locale(): Promise<AuditLocale> {
    const { timezone, currency } = await this.settings.current();
    return { timezone, currency };
  }

  async accountNames(names: readonly string[]): Promise<string[]> {
    const typed = names.map((name) => name.trim());
    const rows = await this.db.rows<{ username: string }>(ACCOUNT_NAMES, [typed]);
    return rows.map(({ username }) => username);
  }

  private async fromSession(token: string): Promise<PanelPrincipal | null> {
    const session = await this.tokens.read(token);
    if (!session) return null;
    if (!session.stored) await this.sessions.adopt(session);
    const verdict = await this.check.judge(session);
    return hasEnded(verdict) ? this.refuse(verdict.actor, verdict.reason, verdict.detail) : verdict;
  }

  private async fromKey(key: string): Promise<PanelPrincipal | null> {
    const account = await this.accounts.byKey(digestSecret(key));
    if (!account) return null;
    const owner = principalOf(account);
    const principal: PanelPrincipal = {
      ...owner,
      isAdmin: false,
      permissions: account.key_permissions.filter((name) => owner.permissions.includes(name)),
      apiKey: { id: account.key_id, name: account.key_name },
    };
    const now = this.context.now();
    if (account.key_revoked_at) return this.refuse(principal, 'revoked API key');
    if (account.key_expires_at && account.key_expires_at <= now) {
      return this.refuse(principal, 'expired API key');
    }
    const bar = barOn(account, now);
    if (bar) return this.refuse(principal, bar);
    // The absolute difference, so that a time noted while the clock was ahead is replaced too.
    if (Math.abs(now.getTime() - (account.key_used_at?.getTime() ?? 0)) > KEY_USE_PRECISION_MS) {
      await this.db.rows('UPDATE api_keys SET last_used_at = $2 WHERE id = $1', [
        account.key_id,
        now,
      ]);
    }
    return principal;
  }

  private async checkAddress(principal: PanelPrincipal): Promise<void> {
    const lists = await this.settings.current();
    const { ip } = this.context.facts;
    const byAdmin = principal.isAdmin || Boolean(principal.impersonator);
    const denied = isDenied(lists, ip);
    if (!denied && (!byAdmin || allowsAdmin(lists, ip))) return;
    await this.refuse(principal, 'address not allowed', denied ? 'deny-list' : 'admin allow-list');
    throw new Problem(403, 'This is not allowed from your address.');
  }

  private async refuse(actor: AuditActor, reason: FailureReason, detail?: string): Promise<null> {
    await this.failures.record({ actor, reason, detail });
    return null;
  }
}
