import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { type Page, PageOf } from '../../platform/resources/paging';
import { CreateInvoiceDto, InvoiceDto, InvoiceQuery, UpdateInvoiceDto } from './invoices.dto';
import { InvoicesService } from './invoices.service';

@Controller('invoices')
@ApiTags('Invoices')
@Serves('invoice')
export class InvoicesController {
  constructor(private readonly invoices: InvoicesService) {}

  @Get()
  @Access('invoices.view')
  @ApiOkResponse({ type: PageOf(InvoiceDto) })
  list(@Caller() caller: AuditPrincipal, @Query() query: InvoiceQuery): Promise<Page<InvoiceDto>> {
    return this.invoices.list(caller, query);
  }

  @Get(':id')
  @Access('invoices.view')
  @ApiOkResponse({ type: InvoiceDto })
  get(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<InvoiceDto> {
    return this.invoices.get(caller, id);
  }

  @Post()
  @Access('invoices.create')
  @Audited({ action: 'create', entity: 'invoice' })
  @ApiCreatedResponse({ type: InvoiceDto })
  create(@Caller() caller: AuditPrincipal, @Body() dto: CreateInvoiceDto): Promise<InvoiceDto> {
    return this.invoices.create(caller, dto);
  }

  @Patch(':id')
  @Access('invoices.edit')
  @Audited({ action: 'update', entity: 'invoice' })
  @ApiOkResponse({ type: InvoiceDto })
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdateInvoiceDto,
  ): Promise<InvoiceDto> {
    return this.invoices.update(caller, id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('invoices.delete')
  @Audited({ action: 'delete', entity: 'invoice' })
  delete(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.invoices.delete(caller, id);
  }
}
