import { Get, Inject, Query } from '@nestjs/common';
import { ApiOkResponse, ApiProperty } from '@nestjs/swagger';
import { ACTIONS, type ExplorerContext } from '@auditrail/core/internal';
import { RequestIntake } from '../context/request-intake';
import { QueryParams } from '../filtering/query-params';
import { can } from '../host/access-rules';
import { HostPolicy } from '../host/host-policy';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import type { AuditPrincipal } from '../host/principal';
import { UndoRegistry } from '../reverting/undo-handlers';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController, LOG_ENTITY } from '../routes/audit-controller.decorator';

const OWN_ENTITIES = {
  [LOG_ENTITY]: 'Audit log',
  alert: 'Alert',
  alert_rule: 'Alert rule',
  saved_search: 'Saved search',
  webhook: 'Webhook',
};
const PROXY_NOTICE_MS = 3_600_000;

class EntityTypeDto {
  @ApiProperty() type!: string;
  @ApiProperty() label!: string;
  @ApiProperty() revertible!: boolean;
}

class UntrustedProxyDto {
  @ApiProperty() address!: string;
  @ApiProperty({ format: 'date-time' }) last_seen_at!: string;
}

class ExplorerContextDto implements ExplorerContext {
  @ApiProperty() timezone!: string;
  @ApiProperty() username!: string;
  @ApiProperty() is_admin!: boolean;
  @ApiProperty() can_export!: boolean;
  @ApiProperty() scoped!: boolean;
  @ApiProperty({ type: [String] }) actions!: string[];
  @ApiProperty({ type: [EntityTypeDto] }) entities!: EntityTypeDto[];
  @ApiProperty({ type: UntrustedProxyDto, nullable: true })
  untrusted_proxy!: UntrustedProxyDto | null;
}

@AuditController('context')
@Access('audit.view')
export class ContextController {
  constructor(
    @Inject(AUDIT_OPTIONS) private readonly options: AuditOptions,
    private readonly policy: HostPolicy,
    private readonly intake: RequestIntake,
    private readonly undo: UndoRegistry,
  ) {}

  @Get()
  @ApiOkResponse({ type: ExplorerContextDto })
  async get(@Caller() reader: AuditPrincipal, @Query() query: object): Promise<ExplorerContext> {
    QueryParams.none(query);
    const proxy = this.intake.untrustedProxy;
    // The absolute difference, so that a time noted while the clock was ahead expires too.
    const warn = proxy && reader.isAdmin && Math.abs(Date.now() - +proxy.seenAt) < PROXY_NOTICE_MS;
    const entities = Object.entries({ ...this.options.entities, ...OWN_ENTITIES });
    return {
      timezone: (await this.policy.locale()).timezone,
      username: reader.username,
      is_admin: reader.isAdmin,
      can_export: can(reader, 'audit.export'),
      scoped: reader.visibleScopes !== 'all',
      actions: [...ACTIONS],
      entities: entities.map(([type, label]) => ({
        type,
        label,
        revertible: this.undo.single.has(type) || this.undo.bulk.has(type),
      })),
      untrusted_proxy: warn
        ? { address: proxy.address, last_seen_at: proxy.seenAt.toISOString() }
        : null,
    };
  }
}
