import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { AuditDatabase, type AuditPrincipal } from '@auditrail/nest';
import type { Dependants } from '../../platform/resources/cascade';
import { findRow, inScope, lockRow } from '../../platform/resources/rows';
import { Reseller } from '../reseller-tree/reseller.entity';
import { hideForeignGroup } from '../users/foreign-group';
import { UserStore } from '../users/user-store';
import { userDiff } from '../users/user.diff';
import { User } from '../users/user.entity';
import type { ResellerWithLogin } from './reseller.diff';

export function asSeenBy(caller: AuditPrincipal, reseller: ResellerWithLogin): ResellerWithLogin {
  return { ...reseller, login: hideForeignGroup(caller, reseller.login) };
}

/** Reads resellers with what `resellerDiff` needs, and their users. */
@Injectable()
export class ResellerRows {
  constructor(
    private readonly db: AuditDatabase,
    private readonly users: UserStore,
  ) {}

  visible(caller: AuditPrincipal): SelectQueryBuilder<ResellerWithLogin> {
    return inScope(this.all(), 'reseller.id', caller);
  }

  /** Locks its login too. */
  async lock(caller: AuditPrincipal, id: number): Promise<ResellerWithLogin> {
    const reseller = await lockRow(this.db, this.visible(caller), id, 'reseller');
    return asSeenBy(caller, { ...reseller, login: await this.users.lock(reseller.login.id) });
  }

  /**
   * Ignores the caller's scope, which was computed before the change and may lack this reseller.
   */
  async reload(caller: AuditPrincipal, id: number): Promise<ResellerWithLogin> {
    return asSeenBy(caller, await findRow(this.all(), id, 'reseller'));
  }

  /** Its login and its staff. */
  usersOf(caller: AuditPrincipal, id: number): Dependants<User> {
    const lock = async (): Promise<User[]> => {
      await this.db.rows('SELECT FROM users WHERE reseller_id = $1 FOR NO KEY UPDATE', [id]);
      const rows = this.users.rows().where({ reseller_id: id }).orderBy('account.id');
      return (await rows.getMany()).map((user) => hideForeignGroup(caller, user));
    };
    return { diff: userDiff, lock };
  }

  private all(): SelectQueryBuilder<ResellerWithLogin> {
    const isLogin = 'login.reseller_id = reseller.id AND login.is_reseller_login';
    return this.db.manager
      .createQueryBuilder<ResellerWithLogin>(Reseller, 'reseller')
      .leftJoinAndSelect('reseller.parent', 'parent')
      .innerJoinAndMapOne('reseller.login', User, 'login', isLogin)
      .leftJoinAndSelect('login.permission_group', 'permission_group');
  }
}
