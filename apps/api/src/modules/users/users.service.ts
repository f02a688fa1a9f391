import { Injectable } from '@nestjs/common';
import { IsNull, type SelectQueryBuilder } from 'typeorm';
import { Problem } from '@auditrail/http-kit';
import { AuditDatabase, type AuditPrincipal, AuditRecorder } from '@auditrail/nest';
import { type Page, paginate } from '../../platform/resources/paging';
import {
  findRow,
  inScope,
  lockRow,
  matching,
  refuseIfInUse,
  sentFields,
} from '../../platform/resources/rows';
import { changingAccess } from '../access/granting';
import { ResellerTree } from '../reseller-tree/reseller-tree';
import { hashPassword } from '../secrets/passwords';
import { Impersonations } from '../sessions/impersonations';
import { SettingsService } from '../settings/settings.service';
import { readExpiry } from './account-fields';
import { Assignments } from './assignments';
import { requireAuthorityOver, requireResetRights } from './authority';
import { hideForeignGroup } from './foreign-group';
import { passwordColumns } from './password-change';
import { belongsToReseller, checkUserEdit } from './user-rules';
import { UserStore, WITHOUT_TWO_FACTOR } from './user-store';
import { settleType } from './user-type';
import { USER_USES } from './user-uses';
import { userDiff } from './user.diff';
import { User } from './user.entity';
import { presentUser } from './users.dto';
import type { CreateUserDto, UpdateUserDto, UserDto, UserQuery } from './users.dto';

@Injectable()
export class UsersService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly store: UserStore,
    private readonly assignments: Assignments,
    private readonly tree: ResellerTree,
    private readonly settings: SettingsService,
    private readonly impersonations: Impersonations,
  ) {}

  list(caller: AuditPrincipal, query: UserQuery): Promise<Page<UserDto>> {
    const { user_type, reseller_id, permission_group_id } = query;
    const rows = matching(this.rows(caller), {
      user_type,
      reseller_id,
      permission_group_id,
    }).orderBy('lower(account.username)');
    const searched = ['account.username', 'account.full_name', 'account.email'];
    return paginate(rows, query, searched, (user) => presentUser(hideForeignGroup(caller, user)));
  }

  async get(caller: AuditPrincipal, id: number): Promise<UserDto> {
    return presentUser(hideForeignGroup(caller, await findRow(this.rows(caller), id, 'user')));
  }

  async create(caller: AuditPrincipal, dto: CreateUserDto): Promise<UserDto> {
    const passwordHash = await hashPassword(dto.password);
    return changingAccess(this.db, async () => {
      const columns = await this.columns(caller, {
        reseller_id: caller.scope ?? null,
        ...sentFields(dto),
      });
      const id = await this.store.insert({ ...columns, password_hash: passwordHash });
      const user = await findRow(this.store.rows(), id, 'user');
      await this.audit.created(userDiff, user);
      return presentUser(user);
    });
  }

  update(caller: AuditPrincipal, id: number, dto: UpdateUserDto): Promise<UserDto> {
    return this.changing(caller, id, async (before) => {
      const patch = await this.columns(caller, dto, before);
      checkUserEdit(caller, before, { ...before, ...patch }, dto);
      Object.assign(patch, await passwordColumns(before, dto.password, caller));
      const resellers = [before.reseller_id, { ...before, ...patch }.reseller_id];
      const entityScope = await this.tree.lowestCommon(resellers);
      return presentUser(await this.store.change(before, patch, { entityScope }));
    });
  }

  delete(caller: AuditPrincipal, id: number): Promise<void> {
    return this.changing(caller, id, async (user) => {
      if (user.is_reseller_login) throw belongsToReseller(user, 'Delete the reseller instead');
      await refuseIfInUse(this.db, user.username, id, USER_USES);
      await this.db.manager.delete(User, id);
      await this.audit.deleted(userDiff, user);
    });
  }

  /** For someone who has lost both the device and the recovery codes. */
  resetTwoFactor(caller: AuditPrincipal, id: number): Promise<void> {
    return this.changing(caller, id, async (user) => {
      requireResetRights(caller, user, 'two-factor');
      const description = `Reset two-factor for user "${user.username}"`;
      await this.store.change(user, WITHOUT_TWO_FACTOR, { description });
    });
  }

  /** Runs a change to a locked user whom the caller may change, and which must leave an admin. */
  private changing<T>(
    caller: AuditPrincipal,
    id: number,
    change: (user: User) => Promise<T>,
  ): Promise<T> {
    return changingAccess(this.db, async () => {
      const user = await lockRow(this.db, this.rows(caller), id, 'user');
      requireAuthorityOver(caller, user);
      const result = await change(hideForeignGroup(caller, user));
      const lasting = { user_type: 'admin', is_active: true, expires_at: IsNull() } as const;
      if (user.user_type === 'admin' && !(await this.db.manager.existsBy(User, lasting))) {
        throw new Problem(
          409,
          `"${user.username}" is the last admin. One admin must stay active, with no expiry.`,
        );
      }
      await this.impersonations.closeEnded();
      return result;
    });
  }

  /**
   * The columns for the request's fields, apart from the password. Only changed fields are checked.
   */
  private async columns(
    caller: AuditPrincipal,
    dto: UpdateUserDto,
    before?: User,
  ): Promise<Partial<User>> {
    const { password: _password, expires_at: expiry, ...plain } = sentFields(dto);
    const columns: Partial<User> = plain;
    const { reseller_id: resellerId, permission_group_id: groupId } = plain;
    if (expiry !== undefined) {
      columns.expires_at = readExpiry(expiry, (await this.settings.current()).timezone);
    }
    if (resellerId !== undefined && resellerId !== before?.reseller_id) {
      columns.reseller = await this.assignments.reseller(caller, resellerId, 'reseller_id');
    }
    if (groupId !== undefined && groupId !== before?.permission_group_id) {
      columns.permission_group = await this.assignments.group(caller, groupId);
    }
    const { user_type: type, reseller = null } = { ...before, ...columns };
    return { ...columns, user_type: type && settleType(caller, type, reseller) };
  }

  private rows(caller: AuditPrincipal): SelectQueryBuilder<User> {
    return inScope(this.store.rows(), 'account.reseller_id', caller);
  }
}
