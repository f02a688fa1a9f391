import { Body, HttpCode, Post, Query, Req } from '@nestjs/common';
import { ApiBody, ApiOkResponse } from '@nestjs/swagger';
import { ROOT_SCOPE } from '@auditrail/core/internal';
import { Problem } from '@auditrail/http-kit';
import { QueryParams } from '../filtering/query-params';
import type { AuditPrincipal } from '../host/principal';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController, LOG_ENTITY } from '../routes/audit-controller.decorator';
import { Audited } from '../routes/audited.decorator';
import { EventBatchDto, IngestResultDto } from './events.dto';
import { ExactBody } from './exact-body';
import { ExternalEventWriter } from './external-event-writer';
import { readBatch } from './read-batch';

@AuditController('events')
@Access('audit.ingest')
export class EventsController {
  constructor(
    private readonly writer: ExternalEventWriter,
    private readonly exactBody: ExactBody,
  ) {}

  @Post()
  @HttpCode(200)
  @Audited({ action: 'create', entity: LOG_ENTITY, ownTransaction: true })
  @ApiBody({ type: EventBatchDto })
  @ApiOkResponse({ type: IngestResultDto })
  async ingest(
    @Caller() { apiKey, scope }: AuditPrincipal,
    @Body() body: unknown,
    @Req() request: object,
    @Query() query: object,
  ): Promise<IngestResultDto> {
    if (!apiKey) throw new Problem(403, 'Only an API key may send events.');
    QueryParams.none(query);
    const events = readBatch(this.exactBody.of(request, body), apiKey.name);
    const accepted = await this.writer.add(events, { apiKey, scope: scope ?? ROOT_SCOPE });
    return { accepted, duplicates: events.length - accepted };
  }
}
