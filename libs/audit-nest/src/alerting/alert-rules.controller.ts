import { Body, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import type { AlertRule } from '@auditrail/core/internal';
import { IdParam } from '@auditrail/http-kit';
import { QueryParams } from '../filtering/query-params';
import { Access } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { Audited } from '../routes/audited.decorator';
import { AlertRules } from './alert-rules';
import {
  AlertRuleDto,
  AlertRuleList,
  CreateAlertRuleDto,
  UpdateAlertRuleDto,
} from './alert-rules.dto';
import { type WholeList, wholeList } from './whole-list';

@AuditController('alert-rules')
@Access('admin')
export class AlertRulesController {
  constructor(private readonly rules: AlertRules) {}

  @Get()
  @ApiOkResponse({ type: AlertRuleList })
  async list(@Query() query: object): Promise<WholeList<AlertRule>> {
    QueryParams.none(query);
    return wholeList(await this.rules.list());
  }

  @Post()
  @Audited({ action: 'create', entity: 'alert_rule' })
  @ApiCreatedResponse({ type: AlertRuleDto })
  create(@Body() dto: CreateAlertRuleDto): Promise<AlertRule> {
    return this.rules.create(dto);
  }

  @Patch(':id')
  @Audited({ action: 'update', entity: 'alert_rule' })
  @ApiOkResponse({ type: AlertRuleDto })
  update(@IdParam() id: number, @Body() dto: UpdateAlertRuleDto): Promise<AlertRule> {
    return this.rules.update(id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Audited({ action: 'delete', entity: 'alert_rule' })
  delete(@IdParam() id: number): Promise<void> {
    return this.rules.delete(id);
  }
}
