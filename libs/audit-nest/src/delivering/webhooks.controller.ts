import { Body, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import type { DeliveryResult, Webhook } from '@auditrail/core/internal';
import { IdParam } from '@auditrail/http-kit';
import { type WholeList, wholeList } from '../alerting/whole-list';
import { QueryParams } from '../filtering/query-params';
import { Access } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { Audited, NotAudited } from '../routes/audited.decorator';
import { Webhooks } from './webhooks';
import {
  CreateWebhookDto,
  DeliveryResultDto,
  UpdateWebhookDto,
  WebhookDto,
  WebhookList,
  WebhookWithSecretDto,
} from './webhooks.dto';

@AuditController('webhooks')
@Access('admin')
export class WebhooksController {
  constructor(private readonly webhooks: Webhooks) {}

  @Get()
  @ApiOkResponse({ type: WebhookList })
  async list(@Query() query: object): Promise<WholeList<Webhook>> {
    QueryParams.none(query);
    return wholeList(await this.webhooks.list());
  }

  @Get(':id')
  @ApiOkResponse({ type: WebhookDto })
  get(@IdParam() id: number, @Query() query: object): Promise<Webhook> {
    QueryParams.none(query);
    return this.webhooks.get(id);
  }

  @Post()
  @Audited({ action: 'create', entity: 'webhook', ownTransaction: true })
  @ApiCreatedResponse({ type: WebhookWithSecretDto })
  create(@Body() dto: CreateWebhookDto): Promise<WebhookWithSecretDto> {
    return this.webhooks.create(dto);
  }

  @Patch(':id')
  @Audited({ action: 'update', entity: 'webhook', ownTransaction: true })
  @ApiOkResponse({ type: WebhookDto })
  update(@IdParam() id: number, @Body() dto: UpdateWebhookDto): Promise<Webhook> {
    return this.webhooks.update(id, dto);
  }

  @Post(':id/rotate-secret')
  @HttpCode(200)
  @Audited({ action: 'update', entity: 'webhook' })
  @ApiOkResponse({ type: WebhookWithSecretDto })
  rotateSecret(@IdParam() id: number): Promise<WebhookWithSecretDto> {
    return this.webhooks.rotateSecret(id);
  }

  @Post(':id/test')
  @HttpCode(200)
  @NotAudited('It changes no setting and sends nothing of the log')
  @ApiOkResponse({ type: DeliveryResultDto })
  test(@IdParam() id: number): Promise<DeliveryResult> {
    return this.webhooks.test(id);
  }

  @Delete(':id')
  @HttpCode(204)
  @Audited({ action: 'delete', entity: 'webhook' })
  delete(@IdParam() id: number): Promise<void> {
    return this.webhooks.delete(id);
  }
}
