import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { AuditContext, AuditDatabase, AuditRecorder } from '@auditrail/nest';
import { type ListQuery, type Page, paginate } from '../../../platform/resources/paging';
import { lockRow } from '../../../platform/resources/rows';
import { SettingsService } from '../../settings/settings.service';
import { latestCredible } from './clock-skew';
import { lockoutDiff } from './lockout.diff';
import { Lockout } from './lockout.entity';
import type { LockoutDto } from './lockouts.dto';
import { LOCK_IF_DUE, NOTE_SUCCESS, TRIED_ACCOUNT } from './lockouts.sql';

/** Counts failures by address. Addresses and accounts are given as in `guesser-keys.ts`. */
@Injectable()
export class LockoutsService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly settings: SettingsService,
  ) {}

  list(query: ListQuery): Promise<Page<LockoutDto>> {
    const rows = this.inForce().orderBy('lockout.id', 'DESC');
    return paginate(rows, query, ['lockout.address'], (row) => row);
  }

  async unlock(id: number): Promise<void> {
    const lockout = await lockRow(this.db, this.inForce(), id, 'lockout');
    await this.db.manager.delete(Lockout, id);
    await this.audit.deleted(lockoutDiff, lockout, {
      description: `Unlocked address ${lockout.address}`,
    });
  }

  /** Lifts the lockouts that guesses at an account had a part in, or all. Gives their addresses. */
  async unlockMany(account?: string): Promise<string[]> {
    const rows = this.inForce();
    if (account !== undefined) rows.andWhere(TRIED_ACCOUNT, { account });
    const lockouts = await rows.getMany();
    for (const { id } of lockouts) await this.unlock(id);
    await this.db.rows('DELETE FROM login_failures WHERE account = $1 OR $1 IS NULL', [account]);
    return lockouts.map(({ address }) => address);
  }

  /** How long the address must wait; 0 if it isn't locked out. */
  async secondsLeft(address: string): Promise<number> {
    if ((await this.settings.current()).lockout_attempts === 0) return 0;
    const lockout = await this.inForce()
      .andWhere('lockout.address = :address', { address })
      .getOne();
    if (!lockout) return 0;
    const left = lockout.locked_until.getTime() - this.context.now().getTime();
    return Math.max(1, Math.ceil(left / 1_000));
  }

  /** Tells whether this failure locked the address. The caller holds the address's lock. */
  async noteFailure(address: string, account: string): Promise<boolean> {
    const { lockout_attempts: attempts, lockout_minutes: minutes } = await this.settings.current();
    if (attempts === 0) return false;
    const now = this.context.now();
    await this.db.rows(
      'INSERT INTO login_failures (address, account, failed_at) VALUES ($1, $2, $3)',
      [address, account, now],
    );
    const [since, until] = [-1, 1].map((sign) => new Date(now.getTime() + sign * minutes * 60_000));
    const values = [address, since, now, until, attempts, latestCredible(now)];
    return (await this.db.rows(LOCK_IF_DUE, values)).length > 0;
  }

  /** Forgives only this account's failures, or a guesser could reset the count with a login of their own. */
  async noteSuccess(address: string, account: string, userId: number): Promise<void> {
    await this.db.rows(NOTE_SUCCESS, [address, account, userId, this.context.now()]);
  }

  private inForce(): SelectQueryBuilder<Lockout> {
    const now = this.context.now();
    return this.db.manager
      .createQueryBuilder(Lockout, 'lockout')
      .where('lockout.locked_until > :now', { now })
      .andWhere('lockout.locked_at <= :latest', { latest: latestCredible(now) });
  }
}
