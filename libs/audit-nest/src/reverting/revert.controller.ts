import { Body, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import type { RevertPreview, RevertResult } from '@auditrail/core/internal';
import { QueryParams } from '../filtering/query-params';
import type { AuditPrincipal } from '../host/principal';
import { EntryId } from '../querying/entry-id.decorator';
import { ViewRecorder } from '../querying/view-recorder';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController, LOG_ENTITY } from '../routes/audit-controller.decorator';
import { Audited } from '../routes/audited.decorator';
import { RevertPreviewDto, RevertResultDto } from './revert.dto';
import { Reverter } from './reverter';

@AuditController()
@Access('audit.view')
export class RevertController {
  constructor(
    private readonly reverter: Reverter,
    private readonly views: ViewRecorder,
  ) {}

  @Get(':id/revert')
  @ApiOkResponse({ type: RevertPreviewDto })
  async preview(
    @Caller() caller: AuditPrincipal,
    @EntryId() id: string,
    @Query() query: object,
  ): Promise<RevertPreview> {
    QueryParams.none(query);
    await this.views.note(caller);
    return this.reverter.preview(caller, id);
  }

  @Post(':id/revert')
  @HttpCode(200)
  @Audited({ action: 'update', entity: LOG_ENTITY, varies: true })
  @ApiOkResponse({ type: RevertResultDto })
  revert(
    @Caller() caller: AuditPrincipal,
    @EntryId() id: string,
    @Query() query: object,
    @Body() body: object | undefined,
  ): Promise<RevertResult> {
    // Refuse any body, so that a client that sends `preview: true` doesn't get a real undo.
    QueryParams.none({ ...query, ...body });
    return this.reverter.revert(caller, id);
  }
}
