import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { Problem } from '@auditrail/http-kit';
import { AuditContext, AuditDatabase, type AuditPrincipal, AuditRecorder } from '@auditrail/nest';
import { type ListQuery, type Page, paginate } from '../../platform/resources/paging';
import { findRow, inScope, lockRow, sentFields } from '../../platform/resources/rows';
import { requireHeld } from '../access/granting';
import { digestSecret } from '../secrets/random-secrets';
import { SettingsService } from '../settings/settings.service';
import { readExpiry } from '../users/account-fields';
import { requireAuthorityOver, requireCredentialRights } from '../users/authority';
import { apiKeyDiff } from './api-key.diff';
import { ApiKey } from './api-key.entity';
import type { ApiKeyDto, CreateApiKeyDto, NewApiKeyDto, UpdateApiKeyDto } from './api-keys.dto';
import { generateApiKey } from './key-format';

const NOUN = 'API key';

@Injectable()
export class ApiKeysService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly settings: SettingsService,
  ) {}

  list(caller: AuditPrincipal, query: ListQuery): Promise<Page<ApiKeyDto>> {
    const rows = this.rows(caller).orderBy('api_key.id', 'DESC');
    return paginate(rows, query, ['api_key.name', 'owner.username'], present);
  }

  async get(caller: AuditPrincipal, id: number): Promise<ApiKeyDto> {
    return present(await findRow(this.rows(caller), id, NOUN));
  }

  async create(caller: AuditPrincipal, dto: CreateApiKeyDto): Promise<NewApiKeyDto> {
    requireCredentialRights(caller, caller.userId);
    requireHeld(caller, dto.permissions);
    const secret = generateApiKey();
    const { id } = await this.db.manager.save(ApiKey, {
      ...(await this.columns(dto)),
      key_hash: digestSecret(secret),
      user_id: caller.userId,
      created_at: this.context.now(),
    });
    const key = await findRow(this.rows(caller), id, NOUN);
    await this.audit.created(apiKeyDiff, key);
    return { ...present(key), key: secret };
  }

  async update(caller: AuditPrincipal, id: number, dto: UpdateApiKeyDto): Promise<ApiKeyDto> {
    const before = await this.lock(caller, id);
    if (before.user_id !== caller.userId) {
      throw new Problem(403, 'Only its owner may edit an API key. Others can revoke it.');
    }
    const columns = await this.columns(dto);
    const after = { ...before, ...columns };
    requireHeld(
      caller,
      after.permissions.filter((name) => !before.permissions.includes(name)),
    );
    if (await this.audit.updated(apiKeyDiff, before, after)) {
      await this.db.manager.update(ApiKey, id, columns);
    }
    return present(after);
  }

  async revoke(caller: AuditPrincipal, id: number): Promise<void> {
    const key = await this.lock(caller, id);
    requireAuthorityOver(caller, key.owner);
    await this.db.manager.update(ApiKey, id, { revoked_at: this.context.now() });
    await this.audit.deleted(apiKeyDiff, key, { description: `Revoked API key "${key.name}"` });
  }

  private async columns(dto: UpdateApiKeyDto): Promise<Partial<Omit<ApiKey, 'owner'>>> {
    const { expires_at: expiry, ...plain } = sentFields(dto);
    if (expiry === undefined) return plain;
    return { ...plain, expires_at: readExpiry(expiry, (await this.settings.current()).timezone) };
  }

  private async lock(caller: AuditPrincipal, id: number): Promise<ApiKey> {
    const key = await lockRow(this.db, this.rows(caller), id, NOUN);
    requireCredentialRights(caller, key.user_id);
    return key;
  }

  private rows(caller: AuditPrincipal): SelectQueryBuilder<ApiKey> {
    const rows = this.db.manager
      .createQueryBuilder(ApiKey, 'api_key')
      .innerJoinAndSelect('api_key.owner', 'owner')
      .leftJoinAndSelect('owner.permission_group', 'permission_group')
      .where('api_key.revoked_at IS NULL');
    return inScope(rows, 'owner.reseller_id', caller);
  }
}

function present(key: ApiKey): ApiKeyDto {
  return {
    id: key.id,
    name: key.name,
    permissions: key.permissions,
    user_id: key.user_id,
    username: key.owner.username,
    expires_at: key.expires_at,
    created_at: key.created_at,
    last_used_at: key.last_used_at,
  };
}
