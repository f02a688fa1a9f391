import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { type Page, PageOf, PageQuery } from '../../platform/resources/paging';
import { BulkHistoryDto, BulkRequestDto, BulkResultDto } from './bulk.dto';
import { BulkService } from './bulk.service';

@Controller('subscribers')
@ApiTags('Subscribers')
@Serves('subscriber')
export class BulkController {
  constructor(private readonly bulk: BulkService) {}

  @Post('bulk')
  @HttpCode(200)
  @Access('subscribers.bulk')
  @Audited({ action: 'bulk_action', entity: 'subscriber' })
  @ApiOkResponse({ type: BulkResultDto })
  run(@Caller() caller: AuditPrincipal, @Body() dto: BulkRequestDto): Promise<BulkResultDto> {
    return this.bulk.run(caller, dto);
  }

  @Get(':id/bulk-history')
  @Access('subscribers.view')
  @ApiOkResponse({ type: PageOf(BulkHistoryDto) })
  history(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Query() query: PageQuery,
  ): Promise<Page<BulkHistoryDto>> {
    return this.bulk.history(caller, id, query);
  }
}
