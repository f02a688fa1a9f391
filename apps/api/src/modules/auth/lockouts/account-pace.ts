import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { AuditContext, AuditDatabase } from '@auditrail/nest';
import { SettingsService } from '../../settings/settings.service';
import { latestCredible } from './clock-skew';
import { ACCOUNT_PRESSURE, TAKE_TURN } from './lockouts.sql';

/** An account is under attack from this many recent failures, over this many addresses. */
const ATTACK = { failures: 10, addresses: 3 };
const FAMILIAR_FOR_MS = 90 * 86_400_000;
const TURN = '1 second';
export const LONGEST_WAIT_MS = 5_000;

interface Pressure {
  failures: number;
  addresses: number;
  has_failed: boolean;
  is_familiar: boolean;
}

/**
 * Slows guessing that is spread over many addresses: tries at an account under attack take turns.
 * Strangers can't keep its owner out, because an address that the owner has signed in from skips
 * the queue, and one that hasn't failed yet is never turned away.
 */
@Injectable()
export class AccountPace {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly settings: SettingsService,
  ) {}

  /** Waits, holding no connection, until the try may go ahead. False if it may not. */
  async awaitTurn(address: string, account: string, userId: number | null): Promise<boolean> {
    const { lockout_attempts: attempts, lockout_minutes: minutes } = await this.settings.current();
    if (attempts === 0) return true;
    const now = this.context.now().getTime();
    const since = new Date(now - minutes * 60_000);
    const latest = latestCredible(new Date(now));
    const [seen] = await this.db.rows<Pressure>(ACCOUNT_PRESSURE, [
      account,
      since,
      address,
      userId,
      latest,
      new Date(now - FAMILIAR_FOR_MS),
    ]);
    if (!seen || seen.is_familiar) return true;
    if (seen.failures < ATTACK.failures || seen.addresses < ATTACK.addresses) return true;

    const [turn] = await this.db.rows<{ last_turn_at: Date }>(TAKE_TURN, [
      account,
      new Date(now),
      TURN,
      new Date(now + LONGEST_WAIT_MS),
      latest,
    ]);
    if (!turn && seen.has_failed) return false;
    // Generated history has a clock of its own, which waiting wouldn't move.
    if (this.context.facts.now) return true;
    await sleep(turn ? turn.last_turn_at.getTime() - now : LONGEST_WAIT_MS);
    return true;
  }
}
