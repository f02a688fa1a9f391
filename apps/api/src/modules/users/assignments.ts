import { Injectable } from '@nestjs/common';
import { invalidField } from '@auditrail/http-kit';
import { AuditDatabase, type AuditPrincipal } from '@auditrail/nest';
import { newOwner } from '../../platform/resources/references';
import { canSee } from '../../platform/resources/rows';
import { requireHeld } from '../access/granting';
import { PermissionGroup } from '../permission-groups/permission-group.entity';
import { Reseller } from '../reseller-tree/reseller.entity';

/** Loads what a user or a reseller is being given, if the caller may give it. */
@Injectable()
export class Assignments {
  constructor(private readonly db: AuditDatabase) {}

  async reseller(
    caller: AuditPrincipal,
    id: number | null,
    field: string,
  ): Promise<Reseller | null> {
    await newOwner(this.db, caller, id, field);
    return id === null ? null : this.db.manager.findOneByOrFail(Reseller, { id });
  }

  async group(caller: AuditPrincipal, id: number | null): Promise<PermissionGroup | null> {
    if (id === null) return null;
    const group = await this.db.manager.findOneBy(PermissionGroup, { id });
    if (!group || (group.reseller_id !== null && !canSee(caller, group.reseller_id))) {
      throw invalidField('permission_group_id', 'is not the id of a permission group');
    }
    requireHeld(caller, group.permissions);
    return group;
  }
}
