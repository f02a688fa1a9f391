import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { AuditDatabase, type AuditPrincipal, AuditRecorder, SecretBox } from '@auditrail/nest';
import { type ListQuery, type Page, paginate } from '../../platform/resources/paging';
import { newOwner, requireOwner } from '../../platform/resources/references';
import { findRow, lockRow, refuseIfInUse, sentFields } from '../../platform/resources/rows';
import { ResellerTree } from '../reseller-tree/reseller-tree';
import { subscribersUsing } from '../subscribers/subscriber-uses';
import { nasDeviceDiff } from './nas-device.diff';
import { NasDevice } from './nas-device.entity';
import type { CreateNasDto, NasDto, UpdateNasDto } from './nas.dto';

const DEFAULTS = {
  type: 'other',
  auth_port: 1812,
  acct_port: 1813,
  coa_port: 3799,
  api_username: null,
  encrypted_api_password: null,
  is_active: true,
};

@Injectable()
export class NasService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly box: SecretBox,
    private readonly tree: ResellerTree,
  ) {}

  list(caller: AuditPrincipal, query: ListQuery): Promise<Page<NasDto>> {
    const rows = this.rows(caller).orderBy('nas.name').addOrderBy('nas.id');
    return paginate(rows, query, ['nas.name', 'host(nas.ip_address)'], present);
  }

  async get(caller: AuditPrincipal, id: number): Promise<NasDto> {
    return present(await findRow(this.rows(caller), id, 'NAS device'));
  }

  async create(caller: AuditPrincipal, dto: CreateNasDto): Promise<NasDto> {
    const owner = await newOwner(this.db, caller, dto.reseller_id ?? caller.scope ?? null);
    const nas = { ...DEFAULTS, ...this.stored(dto), ...owner } as NasDevice;
    await this.db.manager.insert(NasDevice, nas);
    await this.audit.created(nasDeviceDiff, nas);
    return present(nas);
  }

  async update(caller: AuditPrincipal, id: number, dto: UpdateNasDto): Promise<NasDto> {
    const before = await this.lock(caller, id);
    const patch = this.stored(dto, before);
    const after = { ...before, ...patch };
    if (after.reseller_id !== before.reseller_id) {
      Object.assign(after, await newOwner(this.db, caller, after.reseller_id));
    }
    const entityScope = await this.tree.lowestCommon([before.reseller_id, after.reseller_id]);
    if (await this.audit.updated(nasDeviceDiff, before, after, { entityScope })) {
      await this.db.manager.update(NasDevice, id, patch);
    }
    return present(after);
  }

  async delete(caller: AuditPrincipal, id: number): Promise<void> {
    const nas = await this.lock(caller, id);
    await refuseIfInUse(this.db, nas.name, id, subscribersUsing('nas_id'));
    await this.db.manager.delete(NasDevice, id);
    await this.audit.deleted(nasDeviceDiff, nas);
  }

  async lock(caller: AuditPrincipal, id: number): Promise<NasDevice> {
    const nas = await lockRow(this.db, this.rows(caller), id, 'NAS device');
    requireOwner(caller, nas.reseller_id, 'NAS devices');
    return nas;
  }

  /** The columns that a request sets. The same secret again keeps its ciphertext. */
  private stored(dto: UpdateNasDto, current?: NasDevice): Partial<NasDevice> {
    const { secret, api_password, ...fields } = dto;
    return sentFields({
      ...fields,
      encrypted_secret: this.box.next(current?.encrypted_secret ?? null, secret) ?? undefined,
      encrypted_api_password: this.box.next(current?.encrypted_api_password ?? null, api_password),
    });
  }

  /** The caller's own devices and the provider's, which anyone may use. */
  private rows({ visibleScopes }: AuditPrincipal): SelectQueryBuilder<NasDevice> {
    const rows = this.db.manager.createQueryBuilder(NasDevice, 'nas');
    if (visibleScopes === 'all') return rows;
    return rows.where('(nas.reseller_id IS NULL OR nas.reseller_id = ANY(:visibleScopes))', {
      visibleScopes,
    });
  }
}

function present(nas: NasDevice): NasDto {
  const { encrypted_secret: _secret, encrypted_api_password, ...shown } = nas;
  return { ...shown, has_api_password: encrypted_api_password !== null };
}
