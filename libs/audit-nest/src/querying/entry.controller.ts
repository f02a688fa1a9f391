import { Get, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import type { AuditEntry, ItemPage } from '@auditrail/core/internal';
import { MAX_INT } from '@auditrail/http-kit';
import { QueryParams } from '../filtering/query-params';
import type { AuditPrincipal } from '../host/principal';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { ApiPaging } from './api-filter.decorator';
import { EntryId } from './entry-id.decorator';
import { EntryLookup } from './entry-lookup';
import { BulkItemList, EntryDto } from './entry.dto';
import { ViewRecorder } from './view-recorder';

@AuditController()
@Access('audit.view')
export class EntryController {
  constructor(
    private readonly lookup: EntryLookup,
    private readonly views: ViewRecorder,
  ) {}

  @Get(':id')
  @ApiOkResponse({ type: EntryDto })
  async get(
    @Caller() reader: AuditPrincipal,
    @EntryId() id: string,
    @Query() query: object,
  ): Promise<AuditEntry> {
    QueryParams.none(query);
    await this.views.note(reader);
    return this.lookup.get(id, reader.visibleScopes);
  }

  @Get(':id/items')
  @ApiPaging()
  @ApiOkResponse({ type: BulkItemList })
  async items(
    @Caller() reader: AuditPrincipal,
    @EntryId() id: string,
    @Query() query: object,
  ): Promise<ItemPage> {
    const params = new QueryParams(query, ['limit', 'cursor']);
    const [start, limit] = [params.integer('cursor', 0, MAX_INT) ?? 0, params.limit()];
    await this.views.note(reader);
    const entry = await this.lookup.get(id, reader.visibleScopes);
    const total = entry.bulk ? entry.bulk.succeeded + entry.bulk.failed : 0;
    return {
      data: await this.lookup.items(entry, start, limit),
      meta: { next_cursor: start + limit < total ? String(start + limit) : null, total },
    };
  }
}
