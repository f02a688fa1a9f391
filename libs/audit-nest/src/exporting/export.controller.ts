import { Get, Query, Res } from '@nestjs/common';
import { ApiOkResponse, ApiProduces } from '@nestjs/swagger';
import { rawResponse } from '@auditrail/http-kit';
import type { AuditPrincipal } from '../host/principal';
import { ApiChoice, ApiFilter } from '../querying/api-filter.decorator';
import { ClientGone } from '../querying/client-gone.decorator';
import { FilterReader } from '../querying/filter-reader';
import { ORDERS } from '../querying/listing/cursor';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController, LOG_ENTITY } from '../routes/audit-controller.decorator';
import { Audited } from '../routes/audited.decorator';
import { EXPORT_FORMATS, Exporter } from './exporter';

@AuditController('export')
export class ExportController {
  constructor(
    private readonly filters: FilterReader,
    private readonly exporter: Exporter,
  ) {}

  @Get()
  @Access('audit.view', 'audit.export')
  @Audited({ action: 'export', entity: LOG_ENTITY, ownTransaction: true })
  @ApiChoice('format', EXPORT_FORMATS)
  @ApiFilter()
  @ApiChoice('order', ORDERS)
  @ApiProduces('text/csv', 'application/x-ndjson')
  @ApiOkResponse({ schema: { type: 'string' } })
  async export(
    @Caller() reader: AuditPrincipal,
    @Query() query: object,
    @Res() response: object,
    @ClientGone() gone: AbortSignal,
  ): Promise<void> {
    const request = await this.filters.read(query, ['format', 'order']);
    await this.exporter.send(reader, request, rawResponse(response), gone);
  }
}
