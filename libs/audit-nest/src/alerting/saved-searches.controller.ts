import { Body, Delete, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import type { SavedSearch } from '@auditrail/core/internal';
import { IdParam } from '@auditrail/http-kit';
import { QueryParams } from '../filtering/query-params';
import type { AuditPrincipal } from '../host/principal';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { Audited } from '../routes/audited.decorator';
import { SavedSearches } from './saved-searches';
import { CreateSavedSearchDto, SavedSearchDto, SavedSearchList } from './saved-searches.dto';
import { type WholeList, wholeList } from './whole-list';

@AuditController('searches')
@Access('audit.view')
export class SavedSearchesController {
  constructor(private readonly searches: SavedSearches) {}

  @Get()
  @ApiOkResponse({ type: SavedSearchList })
  async list(
    @Caller() owner: AuditPrincipal,
    @Query() query: object,
  ): Promise<WholeList<SavedSearch>> {
    QueryParams.none(query);
    return wholeList(await this.searches.list(owner));
  }

  @Post()
  @Audited({ action: 'create', entity: 'saved_search' })
  @ApiCreatedResponse({ type: SavedSearchDto })
  create(@Caller() owner: AuditPrincipal, @Body() dto: CreateSavedSearchDto): Promise<SavedSearch> {
    return this.searches.create(owner, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Audited({ action: 'delete', entity: 'saved_search' })
  delete(@Caller() owner: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.searches.delete(owner, id);
  }
}
