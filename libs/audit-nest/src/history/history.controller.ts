import { applyDecorators, Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiQuery } from '@nestjs/swagger';
import type { EntityState, HistoryPage } from '@auditrail/core/internal';
import { QueryParams } from '../filtering/query-params';
import { parseBound } from '../filtering/time-bounds';
import { HostPolicy } from '../host/host-policy';
import type { AuditPrincipal } from '../host/principal';
import { ApiPaging } from '../querying/api-filter.decorator';
import { decodeCursor } from '../querying/listing/cursor';
import { ViewRecorder } from '../querying/view-recorder';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { EntityHistory } from './entity-history';
import { EntityStateDto, HistoryStepList } from './history.dto';
import type { Subject } from './history.sql';

const SUBJECT_PARAMS = ['entity_type', 'entity_id'];

function ApiSubject(): MethodDecorator {
  return applyDecorators(...SUBJECT_PARAMS.map((name) => ApiQuery({ name, type: String })));
}

@AuditController()
@Access('audit.view')
export class HistoryController {
  constructor(
    private readonly history: EntityHistory,
    private readonly policy: HostPolicy,
    private readonly views: ViewRecorder,
  ) {}

  @Get('history')
  @ApiSubject()
  @ApiPaging()
  @ApiOkResponse({ type: HistoryStepList })
  async timeline(@Caller() reader: AuditPrincipal, @Query() query: object): Promise<HistoryPage> {
    const params = new QueryParams(query, [...SUBJECT_PARAMS, 'limit', 'cursor']);
    const subject = subjectOf(params, reader);
    const [after, limit] = [decodeCursor(params.one('cursor')), params.limit()];
    await this.views.note(reader);
    return this.history.timeline(subject, after, limit);
  }

  @Get('state')
  @ApiSubject()
  @ApiQuery({
    name: 'at',
    required: false,
    type: String,
    description: 'An instant, or a day for its end. Now by default.',
  })
  @ApiOkResponse({ type: EntityStateDto })
  async state(@Caller() reader: AuditPrincipal, @Query() query: object): Promise<EntityState> {
    const params = new QueryParams(query, [...SUBJECT_PARAMS, 'at']);
    const subject = subjectOf(params, reader);
    const at = momentOf(params, (await this.policy.locale()).timezone);
    await this.views.note(reader);
    return this.history.state(subject, at);
  }
}

function subjectOf(params: QueryParams, reader: AuditPrincipal): Subject {
  return {
    entityType: params.required('entity_type'),
    entityId: params.required('entity_id'),
    scopes: reader.visibleScopes,
  };
}

function momentOf(params: QueryParams, timezone: string): Date | undefined {
  const bound = parseBound(params, 'at', timezone);
  if (!bound) return undefined;
  // A day's bound is the next midnight, which is no longer that day.
  const isDay = !params.required('at').includes(':');
  return isDay ? new Date(Math.max(bound.getTime() - 1, 0)) : bound;
}
