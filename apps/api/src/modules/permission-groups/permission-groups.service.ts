import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { Problem } from '@auditrail/http-kit';
import { AuditDatabase, type AuditPrincipal, AuditRecorder } from '@auditrail/nest';
import { type ListQuery, type Page, paginate } from '../../platform/resources/paging';
import {
  canSee,
  findRow,
  lockRow,
  refuseIfInUse,
  sentFields,
  unique,
} from '../../platform/resources/rows';
import { changingAccess, requireHeld } from '../access/granting';
import { permissionGroupDiff } from './permission-group.diff';
import { PermissionGroup } from './permission-group.entity';
import type {
  CreatePermissionGroupDto,
  PermissionGroupDto,
  UpdatePermissionGroupDto,
} from './permission-groups.dto';

const NOUN = 'permission group';
const USES = [
  { table: 'users', column: 'permission_group_id', noun: 'reseller', where: 'is_reseller_login' },
  { table: 'users', column: 'permission_group_id', noun: 'user', where: 'NOT is_reseller_login' },
];

@Injectable()
export class PermissionGroupsService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
  ) {}

  list(caller: AuditPrincipal, query: ListQuery): Promise<Page<PermissionGroupDto>> {
    const rows = this.rows(caller).orderBy('lower(grp.name)').addOrderBy('grp.id');
    return paginate(rows, query, ['grp.name', 'grp.description'], present);
  }

  async get(caller: AuditPrincipal, id: number): Promise<PermissionGroupDto> {
    return present(await findRow(this.rows(caller), id, NOUN));
  }

  create(caller: AuditPrincipal, dto: CreatePermissionGroupDto): Promise<PermissionGroupDto> {
    return changingAccess(this.db, async () => {
      requireHeld(caller, dto.permissions);
      const columns = { ...dto, reseller_id: caller.scope ?? null };
      const { id } = await unique('name', NOUN, this.db.manager.save(PermissionGroup, columns));
      const group = await findRow(this.rows(caller), id, NOUN);
      await this.audit.created(permissionGroupDiff, group);
      return present(group);
    });
  }

  update(
    caller: AuditPrincipal,
    id: number,
    dto: UpdatePermissionGroupDto,
  ): Promise<PermissionGroupDto> {
    return changingAccess(this.db, async () => {
      const before = await this.lockForChange(caller, id);
      const after = { ...before, ...sentFields(dto) };
      requireHeld(caller, after.permissions);
      if (after.permissions.some((name) => !before.permissions.includes(name))) {
        await this.refuseIfSuperiors(caller, before);
      }
      if (await this.audit.updated(permissionGroupDiff, before, after)) {
        await unique('name', NOUN, this.db.manager.update(PermissionGroup, id, sentFields(dto)));
      }
      return present(after);
    });
  }

  delete(caller: AuditPrincipal, id: number): Promise<void> {
    return changingAccess(this.db, async () => {
      const group = await this.lockForChange(caller, id);
      await refuseIfInUse(this.db, group.name, id, USES);
      await this.db.manager.delete(PermissionGroup, id);
      await this.audit.deleted(permissionGroupDiff, group);
    });
  }

  /** A change to a group is a change to each member, so they must all be the caller's to change. */
  private async lockForChange(caller: AuditPrincipal, id: number): Promise<PermissionGroup> {
    const group = await lockRow(this.db, this.rows(caller), id, NOUN);
    const members = await this.db.rows<{ reseller_id: number | null }>(
      'SELECT DISTINCT reseller_id FROM users WHERE permission_group_id = $1',
      [id],
    );
    if (![group, ...members].every((row) => canSee(caller, row.reseller_id))) {
      throw new Problem(403, `"${group.name}" is shared with others outside your scope.`);
    }
    requireHeld(caller, group.permissions, `"${group.name}" holds permissions that you lack`);
    return group;
  }

  /**
   * Staff may not add permissions to a group that their reseller's own login is in, even one that
   * the reseller made: only those above a reseller decide what it may do.
   */
  private async refuseIfSuperiors(caller: AuditPrincipal, group: PermissionGroup): Promise<void> {
    const logins = await this.db.rows(
      'SELECT FROM users WHERE permission_group_id = $1 AND reseller_id = $2 AND is_reseller_login',
      [group.id, caller.scope],
    );
    if (logins.length === 0) return;
    throw new Problem(403, `You can't add to "${group.name}": your reseller's login is in it.`);
  }

  /** The provider's groups, and those of the resellers in the caller's scope. */
  private rows({ visibleScopes }: AuditPrincipal): SelectQueryBuilder<PermissionGroup> {
    const rows = this.db.manager
      .createQueryBuilder(PermissionGroup, 'grp')
      .leftJoinAndSelect('grp.reseller', 'reseller');
    if (visibleScopes === 'all') return rows;
    return rows.where('(grp.reseller_id IS NULL OR grp.reseller_id = ANY(:visibleScopes))', {
      visibleScopes,
    });
  }
}

function present({ reseller, ...group }: PermissionGroup): PermissionGroupDto {
  return { ...group, reseller_name: reseller?.name ?? null };
}
