import { Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiProperty } from '@nestjs/swagger';
import type { Alert, FilterParams } from '@auditrail/core/internal';
import { IdParam, ListOf } from '@auditrail/http-kit';
import { QueryParams } from '../filtering/query-params';
import { FilterDto } from '../filtering/stored-filter';
import { ApiLimit } from '../querying/api-filter.decorator';
import { Access } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { Audited } from '../routes/audited.decorator';
import { Alerts } from './alerts';
import { TotalMetaDto, type WholeList } from './whole-list';

class AlertDto implements Alert {
  @ApiProperty() id!: number;
  @ApiProperty() entry_id!: string;
  @ApiProperty() rule_name!: string;
  @ApiProperty() description!: string;
  @ApiProperty({ format: 'date-time' }) raised_at!: string;
  @ApiProperty({ type: FilterDto }) evidence!: FilterParams;
}

@AuditController('alerts')
@Access('admin')
export class AlertsController {
  constructor(private readonly alerts: Alerts) {}

  @Get()
  @ApiLimit()
  @ApiOkResponse({ type: ListOf(AlertDto, TotalMetaDto) })
  open(@Query() query: object): Promise<WholeList<Alert>> {
    return this.alerts.open(new QueryParams(query, ['limit']).limit());
  }

  @Post(':id/acknowledge')
  @HttpCode(204)
  @Audited({ action: 'update', entity: 'alert' })
  acknowledge(@IdParam() id: number): Promise<void> {
    return this.alerts.acknowledge(id);
  }
}
