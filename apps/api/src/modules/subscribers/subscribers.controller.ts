import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { type Page, PageOf } from '../../platform/resources/paging';
import {
  ArchivedQuery,
  CreateSubscriberDto,
  SubscriberDto,
  SubscriberQuery,
  UpdateSubscriberDto,
} from './subscribers.dto';
import { SubscribersService } from './subscribers.service';

@Controller('subscribers')
@ApiTags('Subscribers')
@Serves('subscriber')
export class SubscribersController {
  constructor(private readonly subscribers: SubscribersService) {}

  @Get()
  @Access('subscribers.view')
  @ApiOkResponse({ type: PageOf(SubscriberDto) })
  list(
    @Caller() caller: AuditPrincipal,
    @Query() query: SubscriberQuery,
  ): Promise<Page<SubscriberDto>> {
    return this.subscribers.list(caller, query);
  }

  @Get(':id')
  @Access('subscribers.view')
  @ApiOkResponse({ type: SubscriberDto })
  get(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Query() query: ArchivedQuery,
  ): Promise<SubscriberDto> {
    return this.subscribers.get(caller, id, query.archived);
  }

  @Post()
  @Access('subscribers.create')
  @Audited({ action: 'create', entity: 'subscriber' })
  @ApiCreatedResponse({ type: SubscriberDto })
  create(
    @Caller() caller: AuditPrincipal,
    @Body() dto: CreateSubscriberDto,
  ): Promise<SubscriberDto> {
    return this.subscribers.create(caller, dto);
  }

  @Patch(':id')
  @Access('subscribers.edit')
  @Audited({ action: 'update', entity: 'subscriber' })
  @ApiOkResponse({ type: SubscriberDto })
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdateSubscriberDto,
  ): Promise<SubscriberDto> {
    return this.subscribers.update(caller, id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('subscribers.delete')
  @Audited({ action: 'delete', entity: 'subscriber' })
  delete(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.subscribers.delete(caller, id);
  }

  @Post(':id/restore')
  @HttpCode(200)
  @Access('subscribers.restore')
  @Audited({ action: 'restore', entity: 'subscriber' })
  @ApiOkResponse({ type: SubscriberDto })
  restore(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<SubscriberDto> {
    return this.subscribers.restore(caller, id);
  }

  @Post(':id/renew')
  @HttpCode(200)
  @Access('subscribers.edit')
  @Audited({ action: 'update', entity: 'subscriber' })
  @ApiOkResponse({ type: SubscriberDto })
  renew(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<SubscriberDto> {
    return this.subscribers.renew(caller, id);
  }
}
