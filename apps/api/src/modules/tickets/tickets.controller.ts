import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { ListQuery, type Page, PageOf } from '../../platform/resources/paging';
import {
  CreateTicketDto,
  CreateTicketReplyDto,
  TicketDto,
  TicketQuery,
  TicketReplyDto,
  UpdateTicketDto,
} from './tickets.dto';
import { TicketsService } from './tickets.service';

@Controller('tickets')
@ApiTags('Tickets')
@Serves('ticket')
export class TicketsController {
  constructor(private readonly tickets: TicketsService) {}

  @Get()
  @Access('tickets.view')
  @ApiOkResponse({ type: PageOf(TicketDto) })
  list(@Caller() caller: AuditPrincipal, @Query() query: TicketQuery): Promise<Page<TicketDto>> {
    return this.tickets.list(caller, query);
  }

  @Get(':id')
  @Access('tickets.view')
  @ApiOkResponse({ type: TicketDto })
  get(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<TicketDto> {
    return this.tickets.get(caller, id);
  }

  @Post()
  @Access('tickets.create')
  @Audited({ action: 'create', entity: 'ticket' })
  @ApiCreatedResponse({ type: TicketDto })
  create(@Caller() caller: AuditPrincipal, @Body() dto: CreateTicketDto): Promise<TicketDto> {
    return this.tickets.create(caller, dto);
  }

  @Patch(':id')
  @Access('tickets.edit')
  @Audited({ action: 'update', entity: 'ticket' })
  @ApiOkResponse({ type: TicketDto })
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdateTicketDto,
  ): Promise<TicketDto> {
    return this.tickets.update(caller, id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('tickets.delete')
  @Audited({ action: 'delete', entity: 'ticket' })
  delete(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.tickets.delete(caller, id);
  }

  @Get(':id/replies')
  @Access('tickets.view')
  @ApiOkResponse({ type: PageOf(TicketReplyDto) })
  replies(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Query() query: ListQuery,
  ): Promise<Page<TicketReplyDto>> {
    return this.tickets.replies(caller, id, query);
  }

  @Post(':id/replies')
  @Access('tickets.edit')
  @Audited({ action: 'update', entity: 'ticket' })
  @ApiCreatedResponse({ type: TicketReplyDto })
  reply(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: CreateTicketReplyDto,
  ): Promise<TicketReplyDto> {
    return this.tickets.reply(caller, id, dto);
  }
}
