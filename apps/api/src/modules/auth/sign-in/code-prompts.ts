import { Injectable } from '@nestjs/common';
import { cleanText } from '@auditrail/core';
import { type AuditActor, AuditContext, AuditDatabase, AuditRecorder } from '@auditrail/nest';
import { latestCredible } from '../lockouts/clock-skew';
import { addressKey } from '../lockouts/guesser-keys';
import { FailureLog } from './failure-log';

const ANSWER_WITHIN_MS = 5 * 60_000;
/** While an account has this many prompts open, further ones get no entry until they lapse. */
const ANNOUNCED = 20;
const LAPSES_AT_ONCE = 500;
const LONGEST_TEXT = 1_000;

const OPEN = `
  INSERT INTO login_prompts (address, actor, origin, asked_at) VALUES ($1, $2, $3, $4)
  RETURNING (SELECT count(*)::integer FROM login_prompts WHERE actor = $2) AS others`;
/** Removes one prompt that no other transaction is busy with. */
const take = (condition: string): string => `
  DELETE FROM login_prompts WHERE id = (
    SELECT id FROM login_prompts WHERE ${condition} LIMIT 1 FOR UPDATE SKIP LOCKED)
  RETURNING actor, origin, asked_at`;
const TAKE_LATEST = take(`address = $1 AND actor->'userId' = $2 ORDER BY id DESC`);
const TAKE_LAPSED = take('asked_at NOT BETWEEN $1 AND $2 ORDER BY id');

interface Prompt {
  actor: AuditActor;
  origin: Pick<AuditContext['facts'], 'ip' | 'userAgent' | 'request'>;
  asked_at: Date;
}

/**
 * Being asked for the code is a step of every two-factor login, and no failure. It becomes one if
 * no code follows, since someone then has the password and not the device.
 */
@Injectable()
export class CodePrompts {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly failures: FailureLog,
  ) {}

  /** Notes, in the open transaction, that the password was right and the code was asked for. */
  async open(actor: AuditActor): Promise<void> {
    const { ip = null, userAgent = null, request } = this.context.facts;
    const origin = { ip, userAgent, ...(request && { request }) };
    const [opened] = await this.db.rows<{ others: number }>(OPEN, [
      this.address(),
      actor,
      JSON.stringify(origin, storable),
      this.context.now(),
    ]);
    if ((opened?.others ?? 0) >= ANNOUNCED) return;
    await this.audit.record({
      actor,
      action: 'login_prompt',
      entityType: 'user',
      entityId: actor.userId,
      entityName: actor.username,
      entityScope: actor.scope,
      description: `User "${actor.username}" gave the right password and was asked for a two-factor code`,
    });
  }

  /** A code, right or wrong, answers the latest prompt for that user at this address. */
  async answer(userId: number): Promise<void> {
    await this.db.rows(TAKE_LATEST, [this.address(), userId]);
  }

  /** Records the prompts that were left unanswered as failed logins, at the time of the prompt. */
  async recordLapsed(): Promise<void> {
    for (let done = 0; done < LAPSES_AT_ONCE; done++) {
      if (!(await this.db.transaction(() => this.recordOneLapsed()))) return;
    }
  }

  private async recordOneLapsed(): Promise<boolean> {
    const now = this.context.now();
    const oldest = new Date(now.getTime() - ANSWER_WITHIN_MS);
    const [prompt] = await this.db.rows<Prompt>(TAKE_LAPSED, [oldest, latestCredible(now)]);
    if (!prompt) return false;
    const { actor, origin, asked_at: askedAt } = prompt;
    await this.context.run({ ...origin, now: askedAt < now ? askedAt : now }, () =>
      this.failures.record({ actor, reason: 'missing code' }),
    );
    return true;
  }

  private address(): string {
    return addressKey(this.context.facts.ip ?? 'unknown');
  }
}

function storable(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? cleanText(value, LONGEST_TEXT) : value;
}
