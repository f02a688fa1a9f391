import { Injectable } from '@nestjs/common';
import { cleanText } from '@auditrail/core';
import { type AuditActor, AuditContext, AuditDatabase, AuditRecorder } from '@auditrail/nest';
import type { Bar } from '../../sessions/account';
import { latestCredible } from '../lockouts/clock-skew';
import { addressKey } from '../lockouts/guesser-keys';
import {
  COUNT_WRITTEN,
  HOLD_BACK,
  HOLD_BACK_BY_NAME,
  NAME_ROOM,
  OPEN_TALLY,
  TAKE_HELD,
  TAKE_HELD_BY_NAME,
} from './failure-log.sql';
import {
  arrangeSummaries,
  failureBy,
  type HeldForAddress,
  type HeldForName,
  MANY_ADDRESSES,
  summaryOf,
} from './flood-summaries';

/** The most failures a minute that get an entry each. Further ones are counted into summaries. */
export const ENTRIES_PER_ADDRESS = 60;
const ENTRIES_OVERALL = 1_000;
/** The most names a minute that get a tally of their own. */
const NAMES_PER_ADDRESS = 500;
const NAMES_OVERALL = 2_000;

export type FailureReason =
  | Bar
  | 'unknown user'
  | 'wrong password'
  | 'wrong code'
  | 'missing code'
  | 'blacklisted token'
  | 'revoked API key'
  | 'expired API key'
  | 'lockout'
  | 'address not allowed'
  | 'malformed request';

export interface Failure {
  actor: AuditActor;
  reason: FailureReason;
  detail?: string;
}

interface NameRoom {
  overall: number;
  here: number;
  known: boolean;
}

/** Writes `login_failed` entries, at a rate that can't fill the disk and without losing count. */
@Injectable()
export class FailureLog {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
  ) {}

  /** Commits by itself unless a transaction is open, which must then not be rolled back. */
  record({ actor, reason, detail }: Failure): Promise<void> {
    const { ip } = this.context.facts;
    const now = this.context.now();
    const minute = new Date(now.getTime() - (now.getTime() % 60_000));
    // Cut here, so that a long name can't push the reason out of the description.
    const name = cleanText(actor.username ?? '');
    return this.db.transaction(async () => {
      const [tally] = await this.db.rows<{ address: string; written: number; is_full: boolean }>(
        OPEN_TALLY,
        [minute, ip ? addressKey(ip) : 'an unknown address', ENTRIES_OVERALL],
      );
      if (tally && (tally.is_full || tally.written >= ENTRIES_PER_ADDRESS)) {
        return this.holdBack([minute, tally.address], now, storable(actor, name), reason);
      }
      await this.db.rows(COUNT_WRITTEN, [minute, tally?.address]);
      await this.audit.record({
        ...failureBy(actor),
        description: `Failed login for "${name}": ${reason}${detail ? ` (${detail})` : ''}`,
      });
    });
  }

  /** Writes the summaries of the failures that have been held back since `before`. */
  summarise(before: Date): Promise<void> {
    const now = this.context.now();
    const due = [before, latestCredible(now)];
    const notAhead = (time: Date): Date => (time < now ? time : now);
    return this.db.transaction(async () => {
      const addresses = await this.db.rows<HeldForAddress>(TAKE_HELD, due);
      const names = await this.db.rows<HeldForName>(TAKE_HELD_BY_NAME, due);
      for (const held of arrangeSummaries(addresses, names)) {
        const ip = held.address === MANY_ADDRESSES ? null : held.held_ip;
        const summary = summaryOf({ ...held, held_since: notAhead(held.held_since) });
        await this.context.run({ ip, now: notAhead(held.held_until) }, () =>
          this.audit.record(summary),
        );
      }
    });
  }

  /** Counts a failure under its name if there is room, as there always is for an account. */
  private async holdBack(
    [minute, address]: [Date, string],
    now: Date,
    actor: AuditActor,
    reason: FailureReason,
  ): Promise<void> {
    const [room = { overall: 0, here: 0, known: false }] = await this.db.rows<NameRoom>(NAME_ROOM, [
      minute,
      address,
      actor,
    ]);
    const fits = room.known || (room.overall < NAMES_OVERALL && room.here < NAMES_PER_ADDRESS);
    const failure = [now, this.context.facts.ip, reason];
    if (!fits && actor.userId === null) {
      await this.db.rows(HOLD_BACK, [minute, address, ...failure, actor.username]);
      return;
    }
    const source = fits || room.overall < NAMES_OVERALL ? address : MANY_ADDRESSES;
    await this.db.rows(HOLD_BACK_BY_NAME, [minute, source, ...failure, actor, room.here + 1]);
  }
}

/** Only what an entry shows of an actor, so that equal actors share a tally. */
function storable(actor: AuditActor, username: string): AuditActor {
  const { userId, userType, scope = null, impersonator = null, apiKey = null } = actor;
  return { userId, username, userType, scope, impersonator, apiKey };
}
