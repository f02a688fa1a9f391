import { Injectable } from '@nestjs/common';
import type { Change } from '@auditrail/core';
import { invalidFields, isStorableText, Problem } from '@auditrail/http-kit';
import { AuditContext, AuditDatabase, AuditRecorder } from '@auditrail/nest';
import { actorOf, barOn, inSession, principalOf } from '../../sessions/account';
import { AccountLookup, type LoginAccount } from '../../sessions/account-lookup';
import { allowsAdmin, isDenied } from '../../settings/address-rules';
import { SettingsService } from '../../settings/settings.service';
import { userDiff } from '../../users/user.diff';
import { User } from '../../users/user.entity';
import type { SignedInDto } from '../signed-in/sessions.dto';
import { SessionsService } from '../signed-in/sessions.service';
import { CodePrompts } from './code-prompts';
import type { FailureReason } from './failure-log';
import { GuessGate, Refusal } from './guess-gate';
import { readLoginBody } from './login-body';
import { SecondFactor } from './second-factor';
import { type Guesser, UnknownNames } from './unknown-names';

const FAILED = 'Sign-in failed. Check the details and try again.';

@Injectable()
export class LoginService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly settings: SettingsService,
    private readonly accounts: AccountLookup,
    private readonly gate: GuessGate,
    private readonly unknownNames: UnknownNames,
    private readonly prompts: CodePrompts,
    private readonly secondFactor: SecondFactor,
    private readonly sessions: SessionsService,
  ) {}

  /** `body` is a `LoginDto`, or anything else. Call it outside a transaction: failures commit. */
  async login(body: unknown): Promise<SignedInDto> {
    const { username, password, totp, errors } = readLoginBody(body);
    const name = username.trim();
    const account = isStorableText(name) ? await this.accounts.byName(name) : undefined;
    // A known account goes by its own spelling, so that "ADMIN" can't slip past a filter.
    const guesser: Guesser = account
      ? { actor: actorOf(account) }
      : await this.unknownNames.guesser(username, password);
    const { actor } = guesser;

    if (isDenied(await this.settings.current(), this.context.facts.ip)) {
      const answer = new Problem(403, 'This is not allowed from your address.');
      return this.gate.refuse(actor, new Refusal('address not allowed', answer, 'deny-list'));
    }
    if (errors.length > 0) {
      return this.gate.refuse(actor, new Refusal('malformed request', invalidFields(errors)));
    }
    const guess = { ...guesser, password, passwordHash: account?.password_hash };
    return this.gate.attempt(guess, async (isRight) => {
      if (!account) return failed('unknown user');
      return isRight ? this.admit(account, totp) : failed('wrong password');
    });
  }

  private async admit(account: LoginAccount, code?: string): Promise<SignedInDto | Refusal> {
    const now = this.context.now();
    const bar = barOn(account, now);
    if (bar) return failed(bar);
    const principal = principalOf(account);
    if (principal.isAdmin && !allowsAdmin(await this.settings.current(), this.context.facts.ip)) {
      return failed('address not allowed', 'admin allow-list');
    }

    let means = '';
    let changes: Change[] = [];
    if (account.two_factor) {
      if (!code?.trim()) {
        await this.prompts.open(actorOf(account));
        return failedCode('missing code', 'is required');
      }
      await this.prompts.answer(account.id);
      const before = await this.lockUser(account.id);
      const spent = await this.secondFactor.spend(account.id, code);
      if (!spent) return failedCode('wrong code', 'is wrong, or has been used');
      means = spent === 'totp' ? ' with two-factor (TOTP)' : ' with a two-factor recovery code';
      // A recovery code is used up, which belongs in the user's history.
      changes = await this.audit.changes(userDiff, before, await this.lockUser(account.id));
    }
    const { affected } = await this.db.manager.update(User, account.id, { last_login_at: now });
    if (!affected) return failed('unknown user');
    const session = await this.sessions.start(account);
    await this.audit.record({
      actor: inSession(principal, session),
      action: 'login',
      entityType: 'user',
      entityId: account.id,
      entityName: account.username,
      entityScope: account.reseller_id,
      description: `User "${account.username}" logged in${means}`,
      changes,
    });
    return this.sessions.open(principal, session);
  }

  private lockUser(id: number): Promise<User | null> {
    return this.db.manager.findOne(User, { where: { id }, lock: { mode: 'pessimistic_write' } });
  }
}

function failed(reason: FailureReason, detail?: string): Refusal {
  return new Refusal(reason, new Problem(401, FAILED), detail);
}

/** Only someone who has the right password learns that there is a code. */
function failedCode(reason: FailureReason, message: string): Refusal {
  return new Refusal(reason, new Problem(401, FAILED, { errors: [{ field: 'totp', message }] }));
}
