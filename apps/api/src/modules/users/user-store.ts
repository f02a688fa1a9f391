import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { AuditDatabase, AuditRecorder, type EntryDraft } from '@auditrail/nest';
import { lockRow, unique } from '../../platform/resources/rows';
import { resellerPasswordDiff, userDiff } from './user.diff';
import { User } from './user.entity';
import { requireDistinctUsername } from './usernames';

export const WITHOUT_TWO_FACTOR: Partial<User> = {
  totp_secret: null,
  totp_pending_secret: null,
  totp_last_step: 0,
  recovery_code_hashes: [],
};

/** Reads and writes users for the services that have decided who may do so. */
@Injectable()
export class UserStore {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
  ) {}

  /** Every user, with what `userDiff` needs. */
  rows(): SelectQueryBuilder<User> {
    return this.db.manager
      .createQueryBuilder(User, 'account')
      .leftJoinAndSelect('account.permission_group', 'permission_group')
      .leftJoinAndSelect('account.reseller', 'reseller');
  }

  lock(id: number): Promise<User> {
    return lockRow(this.db, this.rows(), id, 'user');
  }

  async insert(user: Partial<User>): Promise<number> {
    await requireDistinctUsername(this.db, user.username ?? '');
    const insert = this.db.manager.insert(User, columnsOf(user));
    const { identifiers } = await unique('username', 'user', insert);
    return (identifiers[0] as Pick<User, 'id'>).id;
  }

  /** Writes no entry: that is for the caller. */
  async write(id: number, columns: Partial<User>): Promise<void> {
    const { username } = columns;
    if (username !== undefined) await requireDistinctUsername(this.db, username, id);
    await unique('username', 'user', this.db.manager.update(User, id, columnsOf(columns)));
  }

  /** Applies a patch to a locked user and records it, unless it changes no audited field. */
  async change(before: User, patch: Partial<User>, entry?: Partial<EntryDraft>): Promise<User> {
    const after = { ...before, ...patch };
    if (before.is_reseller_login) await this.audit.updated(resellerPasswordDiff, before, after);
    if (await this.audit.updated(userDiff, before, after, entry))
      await this.write(before.id, patch);
    return after;
  }
}

function columnsOf({
  permission_group: _group,
  reseller: _reseller,
  ...columns
}: Partial<User>): Omit<Partial<User>, 'permission_group' | 'reseller'> {
  return columns;
}
