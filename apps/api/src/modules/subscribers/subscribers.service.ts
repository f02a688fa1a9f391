import { Injectable } from '@nestjs/common';
import { Problem } from '@auditrail/http-kit';
import { AuditContext, AuditDatabase, type AuditPrincipal, AuditRecorder } from '@auditrail/nest';
import type { Bind } from '@auditrail/pg-kit';
import { type Page, paginate } from '../../platform/resources/paging';
import { sentFields, unique } from '../../platform/resources/rows';
import { ResellerTree } from '../reseller-tree/reseller-tree';
import { hashPassword, nextPasswordHash } from '../secrets/passwords';
import { PanelDate, EXPIRY_OUT_OF_RANGE, renewal } from './expiry';
import { resolveReferences, serviceFor } from './subscriber-references';
import { noSuchSubscriber, type SubscriberRow, SubscriberRows } from './subscriber-rows';
import { subscriberDiff } from './subscriber.diff';
import { Subscriber } from './subscriber.entity';
import type {
  CreateSubscriberDto,
  SubscriberDto,
  SubscriberQuery,
  UpdateSubscriberDto,
} from './subscribers.dto';
import { filterSql } from './subscribers.sql';

@Injectable()
export class SubscribersService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly rows: SubscriberRows,
    private readonly tree: ResellerTree,
    private readonly panelDate: PanelDate,
  ) {}

  async list(caller: AuditPrincipal, query: SubscriberQuery): Promise<Page<SubscriberDto>> {
    const rows = this.db.manager.createQueryBuilder(Subscriber, 's');
    const bind: Bind = (value, type) => {
      const name = `value${Object.keys(rows.getParameters()).length}`;
      rows.setParameter(name, value);
      return `CAST(:${name} AS ${type})`;
    };
    rows
      .where(filterSql(query, caller, bind))
      .orderBy('lower(s.username)')
      .addOrderBy('s.id');
    const page = await paginate(rows, { page: query.page, limit: query.limit }, [], (row) => row);
    await this.rows.hideForeign(caller, page.data);
    return { ...page, data: page.data.map(present) };
  }

  async get(caller: AuditPrincipal, id: number, orArchived = false): Promise<SubscriberDto> {
    const row = await this.rows.find(caller, id, { lock: false });
    if (row.deleted_at && !orArchived) throw noSuchSubscriber(id);
    return present(row);
  }

  async create(caller: AuditPrincipal, dto: CreateSubscriberDto): Promise<SubscriberDto> {
    const { password, ...fields } = dto;
    const reseller_id = dto.reseller_id ?? caller.scope ?? null;
    await resolveReferences(this.db, caller, { reseller_id, nas_id: dto.nas_id });
    const service = await serviceFor(this.db, dto.service_id);
    const insert = this.db.manager.insert(Subscriber, {
      price: service.price,
      ...sentFields(fields),
      reseller_id,
      password_hash: await hashPassword(password),
      last_modified_by: caller.username,
      created_at: this.context.now(),
    });
    const { identifiers } = await unique('username', 'subscriber', insert);
    const row = await this.rows.find(caller, identifiers[0]?.id as number, { lock: false });
    await this.audit.created(subscriberDiff, row);
    return present(row);
  }

  async update(
    caller: AuditPrincipal,
    id: number,
    dto: UpdateSubscriberDto,
  ): Promise<SubscriberDto> {
    const before = await this.lock(caller, id);
    const { password, ...fields } = dto;
    // A form sends back every field. Only those that differ need the caller's right to use them.
    const differing = Object.entries(sentFields(fields)).filter(
      ([name, value]) => value !== before[name as keyof SubscriberRow],
    );
    const patch: Partial<Subscriber> = Object.fromEntries(differing);
    Object.assign(patch, await resolveReferences(this.db, caller, patch));
    if (password !== undefined) {
      patch.password_hash = await nextPasswordHash(before.password_hash, password);
    }
    return this.save(caller, before, patch);
  }

  async renew(caller: AuditPrincipal, id: number): Promise<SubscriberDto> {
    const before = await this.lock(caller, id);
    const patch = renewal(before, await this.panelDate.today());
    if (!patch) throw new Problem(409, EXPIRY_OUT_OF_RANGE);
    const changes = await this.audit.changes(subscriberDiff, before, { ...before, ...patch });
    const description = `Renewed subscriber "${before.username}": ${subscriberDiff.describe(changes)}`;
    return this.save(caller, before, patch, { description });
  }

  async delete(caller: AuditPrincipal, id: number): Promise<void> {
    const row = await this.lock(caller, id);
    await this.rows.update(id, {
      deleted_at: this.context.now(),
      last_modified_by: caller.username,
    });
    await this.audit.deleted(subscriberDiff, row);
  }

  async restore(caller: AuditPrincipal, id: number): Promise<SubscriberDto> {
    const row = await this.rows.find(caller, id, { lock: true });
    if (!row.deleted_at) throw new Problem(409, `"${row.username}" is not deleted.`);
    const patch = { deleted_at: null, last_modified_by: caller.username };
    await this.rows.update(id, patch);
    await this.audit.restored(subscriberDiff, row);
    return present({ ...row, ...patch });
  }

  private async lock(caller: AuditPrincipal, id: number): Promise<SubscriberRow> {
    const row = await this.rows.find(caller, id, { lock: true });
    if (row.deleted_at) throw noSuchSubscriber(id);
    return row;
  }

  private async save(
    caller: AuditPrincipal,
    before: Subscriber,
    changed: Partial<Subscriber>,
    wording?: { description: string },
  ): Promise<SubscriberDto> {
    const patch = { ...changed, last_modified_by: caller.username };
    const after = { ...before, ...patch };
    const entityScope = await this.tree.lowestCommon([before.reseller_id, after.reseller_id]);
    if (!(await this.audit.updated(subscriberDiff, before, after, { entityScope, ...wording }))) {
      return present(before);
    }
    await this.rows.update(before.id, patch);
    return present(after);
  }
}

function present(row: Subscriber): SubscriberDto {
  const { password_hash: _hash, period_days: _period, ...shown } = row as SubscriberRow;
  return shown;
}
