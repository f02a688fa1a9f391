import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { invalidField, Problem } from '@auditrail/http-kit';
import { AuditContext, AuditDatabase, type AuditPrincipal, AuditRecorder } from '@auditrail/nest';
import { cascading } from '../../platform/resources/cascade';
import { type Page, paginate } from '../../platform/resources/paging';
import { canSee, findRow, lockRow, refuseIfInUse, sentFields } from '../../platform/resources/rows';
import { changingAccess } from '../access/granting';
import { ResellerTree } from '../reseller-tree/reseller-tree';
import { Reseller } from '../reseller-tree/reseller.entity';
import { hashPassword } from '../secrets/passwords';
import { Impersonations } from '../sessions/impersonations';
import { Assignments } from '../users/assignments';
import { refuseOwnChange, requireAuthorityOver } from '../users/authority';
import { passwordColumns } from '../users/password-change';
import { UserStore } from '../users/user-store';
import { RESELLER_TYPES, resellerType } from '../users/user-type';
import { USER_USES } from '../users/user-uses';
import { User } from '../users/user.entity';
import { asSeenBy, ResellerRows } from './reseller-rows';
import { checkResellerEdit, RESELLER_USES } from './reseller-rules';
import { resellerDiff, type ResellerWithLogin } from './reseller.diff';
import { MAX_REASON, presentReseller } from './resellers.dto';
import type {
  BalanceChangeDto,
  CreateResellerDto,
  ResellerDetailDto,
  ResellerDto,
  ResellerQuery,
  UpdateResellerDto,
} from './resellers.dto';

/** The smallest amount that doesn't fit in `numeric(12, 2)`. */
const TOO_MUCH = 1e10;

@Injectable()
export class ResellersService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly rows: ResellerRows,
    private readonly users: UserStore,
    private readonly assignments: Assignments,
    private readonly tree: ResellerTree,
    private readonly impersonations: Impersonations,
  ) {}

  list(caller: AuditPrincipal, query: ResellerQuery): Promise<Page<ResellerDto>> {
    const rows = this.rows
      .visible(caller)
      .orderBy('lower(reseller.name)')
      .addOrderBy('reseller.id');
    if (query.parent_id !== undefined) rows.andWhere({ parent_id: query.parent_id });
    return paginate(rows, query, ['reseller.name', 'login.username'], (row) =>
      presentReseller(asSeenBy(caller, row)),
    );
  }

  async get(caller: AuditPrincipal, id: number): Promise<ResellerDetailDto> {
    const reseller = await findRow(this.rows.visible(caller), id, 'reseller');
    const ancestors = (await this.tree.pathTo(id))
      .filter((above) => above.id !== id && canSee(caller, above.id))
      .map((above) => ({ id: above.id, name: above.name }));
    return { ...presentReseller(asSeenBy(caller, reseller)), ancestors };
  }

  async create(caller: AuditPrincipal, dto: CreateResellerDto): Promise<ResellerDto> {
    const { username, password, permission_group_id: groupId = null, ...own } = dto;
    const { parent_id: parentId = caller.scope ?? null } = dto;
    const passwordHash = await hashPassword(password);
    return changingAccess(this.db, async () => {
      await this.assignments.reseller(caller, parentId, 'parent_id');
      await this.assignments.group(caller, groupId);
      const { id } = await this.db.manager.save(Reseller, { ...own, parent_id: parentId });
      await cascading(this.audit, this.rows.usersOf(caller, id), () =>
        this.users.insert({
          username,
          password_hash: passwordHash,
          user_type: resellerType({ parent_id: parentId }),
          permission_group_id: groupId,
          reseller_id: id,
          is_reseller_login: true,
        }),
      );
      const reseller = await this.rows.reload(caller, id);
      await this.audit.created(resellerDiff, reseller);
      return presentReseller(reseller);
    });
  }

  update(caller: AuditPrincipal, id: number, dto: UpdateResellerDto): Promise<ResellerDto> {
    return changingAccess(this.db, async () => {
      const before = await this.rows.lock(caller, id);
      const sent = sentFields(dto);
      checkResellerEdit(caller, before, sent);
      const { username, password, permission_group_id: groupId, ...own } = sent;
      const { parent_id: parentId = before.parent_id } = own;
      const moved = parentId !== before.parent_id;
      if (moved) await this.checkMove(caller, id, parentId);
      if (groupId !== undefined && groupId !== before.login.permission_group_id) {
        await this.assignments.group(caller, groupId);
      }
      await cascading(this.audit, this.rows.usersOf(caller, id), async () => {
        await this.db.manager.update(Reseller, id, { ...own, parent_id: parentId });
        if (moved) await this.retypeUsers(id, parentId);
        await this.users.write(before.login.id, {
          ...sentFields({ username, permission_group_id: groupId }),
          ...(await passwordColumns(before.login, password, caller)),
        });
      });
      const after = await this.rows.reload(caller, id);
      const entityScope = moved ? await this.tree.lowestCommon([before.parent_id, parentId]) : id;
      await this.audit.updated(resellerDiff, before, after, { entityScope });
      await this.impersonations.closeEnded();
      return presentReseller(after);
    });
  }

  async changeBalance(
    caller: AuditPrincipal,
    id: number,
    dto: BalanceChangeDto,
  ): Promise<ResellerDto> {
    const before = await lockRow(this.db, this.rows.visible(caller), id, 'reseller');
    if (id === caller.scope) refuseOwnChange(['balance']);
    // Whole cents of at most 13 digits are exact in a double.
    const balance = (cents(before.balance) + cents(dto.amount)) / 100;
    if (Math.abs(balance) >= TOO_MUCH) throw invalidField('amount', 'makes the balance too large');
    const after = { ...before, balance: balance.toFixed(2) };
    if (cents(dto.amount) < 0 && cents(after.balance) < -cents(before.credit_limit)) {
      const limit = `the credit limit of ${before.credit_limit}`;
      throw new Problem(409, `That would leave a balance of ${after.balance}, past ${limit}.`);
    }
    await this.db.manager.update(Reseller, id, { balance: after.balance });
    await this.recordBalance(before, after, dto.note);
    return presentReseller(asSeenBy(caller, after));
  }

  delete(caller: AuditPrincipal, id: number): Promise<void> {
    return changingAccess(this.db, async () => {
      const reseller = await this.rows.lock(caller, id);
      const { login, name, parent_id: parentId } = reseller;
      if (id === caller.scope) throw new Problem(403, "You can't delete your own reseller.");
      requireAuthorityOver(caller, login);
      await refuseIfInUse(this.db, name, id, RESELLER_USES);
      await refuseIfInUse(this.db, name, login.id, USER_USES);
      if (parentId !== null) await this.tree.bequeath(id, parentId);
      await cascading(this.audit, this.rows.usersOf(caller, id), async () => {
        await this.db.manager.delete(User, login.id);
        await this.db.manager.delete(Reseller, id);
      });
      await this.audit.deleted(resellerDiff, reseller);
      await this.impersonations.closeEnded();
    });
  }

  /**
   * Adds the note to the entry's reason, or to its description if the reason would get too long.
   */
  private async recordBalance(
    before: ResellerWithLogin,
    after: ResellerWithLogin,
    note?: string | null,
  ): Promise<unknown> {
    const { facts } = this.context;
    const reason = [...new Set([facts.reason, note])].filter(Boolean).join('; ') || null;
    if (!note || !reason || reason.length <= MAX_REASON) {
      return this.context.run({ ...facts, reason }, () =>
        this.audit.updated(resellerDiff, before, after),
      );
    }
    const change = resellerDiff.describe(await this.audit.changes(resellerDiff, before, after));
    const description = `Updated reseller "${after.name}": ${change}. Note: ${note}`;
    return this.audit.updated(resellerDiff, before, after, { description });
  }

  private async checkMove(
    caller: AuditPrincipal,
    id: number,
    parentId: number | null,
  ): Promise<void> {
    await this.assignments.reseller(caller, parentId, 'parent_id');
    const above = parentId === null ? [] : await this.tree.pathTo(parentId);
    if (above.some((reseller) => reseller.id === id)) {
      throw invalidField('parent_id', 'would make a cycle: it is this reseller, or lies below it');
    }
  }

  private async retypeUsers(id: number, parentId: number | null): Promise<void> {
    await this.db.manager.update(
      User,
      { reseller_id: id, user_type: In(RESELLER_TYPES) },
      { user_type: resellerType({ parent_id: parentId }) },
    );
  }
}

function cents(amount: string): number {
  return Math.round(Number(amount) * 100);
}
