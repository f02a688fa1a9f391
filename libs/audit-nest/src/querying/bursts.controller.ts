import { Get, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import type { GroupList } from '@auditrail/core/internal';
import { MAX_LIMIT } from '../filtering/query-params';
import type { AuditPrincipal } from '../host/principal';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { ReadPool } from '../storage/read-pool';
import { ApiFilter, ApiLimit } from './api-filter.decorator';
import { ClientGone } from './client-gone.decorator';
import { GroupListDto } from './counts/counts.dto';
import { loginsAfterBursts } from './counts/logins-after-bursts.sql';
import { namesTried } from './counts/names-tried.sql';
import { FilterReader } from './filter-reader';
import { ViewRecorder } from './view-recorder';

@AuditController()
@Access('audit.view')
export class BurstsController {
  constructor(
    private readonly filters: FilterReader,
    private readonly views: ViewRecorder,
    private readonly pool: ReadPool,
  ) {}

  @Get('logins-after-bursts')
  @ApiFilter()
  @ApiLimit()
  @ApiOkResponse({ type: GroupListDto })
  logins(
    @Caller() reader: AuditPrincipal,
    @Query() query: object,
    @ClientGone() gone: AbortSignal,
  ): Promise<GroupList> {
    return this.count(loginsAfterBursts, reader, query, gone);
  }

  @Get('names-tried')
  @ApiFilter()
  @ApiLimit()
  @ApiOkResponse({ type: GroupListDto })
  names(
    @Caller() reader: AuditPrincipal,
    @Query() query: object,
    @ClientGone() gone: AbortSignal,
  ): Promise<GroupList> {
    return this.count(namesTried, reader, query, gone);
  }

  private async count(
    question: typeof namesTried,
    reader: AuditPrincipal,
    query: object,
    gone: AbortSignal,
  ): Promise<GroupList> {
    const { filter, params } = await this.filters.read(query, ['limit']);
    const limit = params.limit(MAX_LIMIT);
    await this.views.note(reader);
    return this.pool.read((select) => question(select, filter, reader.visibleScopes, limit), gone);
  }
}
