import { Injectable } from '@nestjs/common';
import { Problem } from '@auditrail/http-kit';
import { type AuditActor, AuditContext, AuditDatabase } from '@auditrail/nest';
import { hashPassword, verifyPassword } from '../../secrets/passwords';
import { readableSecret } from '../../secrets/random-secrets';
import { AccountPace, LONGEST_WAIT_MS } from '../lockouts/account-pace';
import { accountKey, addressKey } from '../lockouts/guesser-keys';
import { LockoutsService } from '../lockouts/lockouts.service';
import { FailureLog, type FailureReason } from './failure-log';

export interface Guess {
  actor: AuditActor;
  /** The `accountKey`, if it isn't that of the actor's name. */
  account?: string;
  password: string;
  /** Undefined when there is no such user. */
  passwordHash: string | undefined;
}

/** Why a guess is turned down, and what the client is told. */
export class Refusal {
  constructor(
    readonly reason: FailureReason,
    readonly answer: Problem,
    readonly detail?: string,
  ) {}
}

/** The one way to try a password: under the lockout, at the account's pace, with failures recorded. */
@Injectable()
export class GuessGate {
  /** Checked in place of an unknown user's hash, so that the answer takes as long. */
  private readonly decoyHash = hashPassword(readableSecret(5));

  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly lockouts: LockoutsService,
    private readonly pace: AccountPace,
    private readonly failures: FailureLog,
  ) {}

  /**
   * Checks the password with no connection held, then runs `decide` in a transaction. Verdicts
   * for one address are given one at a time, so parallel guesses learn no more than serial ones.
   * A refusal is committed as an entry, and then thrown.
   */
  async attempt<T>(guess: Guess, decide: (isRight: boolean) => Promise<T | Refusal>): Promise<T> {
    const { actor, password, passwordHash } = guess;
    const address = addressKey(this.context.facts.ip ?? 'unknown');
    const account = guess.account ?? accountKey(actor.username ?? '');
    const early = (await this.lockout(address)) ?? (await this.outOfTurn(address, account, actor));
    if (early) return this.refuse(actor, early);

    const isRight = await verifyPassword(passwordHash ?? (await this.decoyHash), password);
    const verdict = await this.db.withLock(`sign-in:${address}`, async () => {
      const lockout = await this.lockout(address);
      const result = lockout ?? (await decide(isRight));
      if (!(result instanceof Refusal)) {
        if (actor.userId !== null) await this.lockouts.noteSuccess(address, account, actor.userId);
        return result;
      }
      // `CodePrompts` records this one, if no code follows.
      if (result.reason === 'missing code') return result;
      const locks = !lockout && (await this.lockouts.noteFailure(address, account));
      const detail = [result.detail, locks && 'last try for this address'].filter(Boolean);
      await this.failures.record({ actor, reason: result.reason, detail: detail.join('; ') });
      return result;
    });
    if (verdict instanceof Refusal) throw verdict.answer;
    return verdict;
  }

  /** Records a refusal that needed no password check, and throws it. */
  async refuse(actor: AuditActor, { reason, detail, answer }: Refusal): Promise<never> {
    await this.failures.record({ actor, reason, detail });
    throw answer;
  }

  private async lockout(address: string): Promise<Refusal | null> {
    const seconds = await this.lockouts.secondsLeft(address);
    return seconds > 0 ? new Refusal('lockout', tooMany(seconds)) : null;
  }

  private async outOfTurn(
    address: string,
    account: string,
    actor: AuditActor,
  ): Promise<Refusal | null> {
    if (await this.pace.awaitTurn(address, account, actor.userId)) return null;
    const detail = 'the account is being guessed at from many addresses';
    return new Refusal('lockout', tooMany(LONGEST_WAIT_MS / 1_000), detail);
  }
}

function tooMany(seconds: number): Problem {
  const wait = seconds > 90 ? `${Math.ceil(seconds / 60)} minutes` : `${seconds} s`;
  return new Problem(429, `Too many failed sign-ins. Try again in ${wait}.`, {
    retryAfterSeconds: seconds,
  });
}
