import { Get, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import {
  type EntryPage,
  GROUP_KEYS,
  type GroupList,
  type Histogram,
  INTERVALS,
} from '@auditrail/core/internal';
import { invalidField } from '@auditrail/http-kit';
import { MAX_LIMIT } from '../filtering/query-params';
import type { AuditPrincipal } from '../host/principal';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { ReadPool } from '../storage/read-pool';
import { ApiChoice, ApiFilter, ApiLimit, ApiPaging } from './api-filter.decorator';
import { ClientGone } from './client-gone.decorator';
import { GroupListDto, HistogramDto } from './counts/counts.dto';
import { groupEntries } from './counts/groups.sql';
import { histogramOf } from './counts/histogram.sql';
import { EntryList } from './entry.dto';
import { FilterReader } from './filter-reader';
import { decodeCursor, ORDERS } from './listing/cursor';
import { listEntries } from './listing/list-entries';
import { ViewRecorder } from './view-recorder';

@AuditController()
@Access('audit.view')
export class SearchController {
  constructor(
    private readonly filters: FilterReader,
    private readonly views: ViewRecorder,
    private readonly pool: ReadPool,
  ) {}

  @Get()
  @ApiFilter()
  @ApiPaging()
  @ApiChoice('order', ORDERS)
  @ApiOkResponse({ type: EntryList })
  async list(
    @Caller() reader: AuditPrincipal,
    @Query() query: object,
    @ClientGone() gone: AbortSignal,
  ): Promise<EntryPage> {
    const { filter, params } = await this.filters.read(query, ['limit', 'cursor', 'order']);
    const window = {
      order: params.choice('order', ORDERS) ?? 'desc',
      after: decodeCursor(params.one('cursor')),
      size: params.limit(),
    };
    await this.views.note(reader);
    return this.pool.read(
      (select) => listEntries(select, filter, reader.visibleScopes, window),
      gone,
    );
  }

  @Get('groups')
  @ApiChoice('by', GROUP_KEYS, true)
  @ApiFilter()
  @ApiLimit()
  @ApiOkResponse({ type: GroupListDto })
  async groups(
    @Caller() reader: AuditPrincipal,
    @Query() query: object,
    @ClientGone() gone: AbortSignal,
  ): Promise<GroupList> {
    const { filter, params } = await this.filters.read(query, ['by', 'limit']);
    const [by, limit] = [params.choice('by', GROUP_KEYS), params.limit(MAX_LIMIT)];
    if (!by) throw invalidField('by', `is required, one of: ${GROUP_KEYS.join(', ')}`);
    await this.views.note(reader);
    return this.pool.read(
      (select) => groupEntries(select, filter, reader.visibleScopes, by, limit),
      gone,
    );
  }

  @Get('histogram')
  @ApiFilter()
  @ApiChoice('interval', INTERVALS)
  @ApiOkResponse({ type: HistogramDto })
  async histogram(
    @Caller() reader: AuditPrincipal,
    @Query() query: object,
    @ClientGone() gone: AbortSignal,
  ): Promise<Histogram> {
    const { params, ...request } = await this.filters.read(query, ['interval']);
    const interval = params.choice('interval', INTERVALS);
    await this.views.note(reader);
    const scopes = reader.visibleScopes;
    return this.pool.read((select) => histogramOf(select, { ...request, scopes, interval }), gone);
  }
}
