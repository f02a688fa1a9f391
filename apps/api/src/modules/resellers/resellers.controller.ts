import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { type Page, PageOf } from '../../platform/resources/paging';
import {
  BalanceChangeDto,
  CreateResellerDto,
  ResellerDetailDto,
  ResellerDto,
  ResellerQuery,
  UpdateResellerDto,
} from './resellers.dto';
import { ResellersService } from './resellers.service';

@Controller('resellers')
@Serves('reseller')
export class ResellersController {
  constructor(private readonly resellers: ResellersService) {}

  @Get()
  @Access('resellers.view')
  @ApiOkResponse({ type: PageOf(ResellerDto) })
  list(
    @Caller() caller: AuditPrincipal,
    @Query() query: ResellerQuery,
  ): Promise<Page<ResellerDto>> {
    return this.resellers.list(caller, query);
  }

  @Get(':id')
  @Access('resellers.view')
  @ApiOkResponse({ type: ResellerDetailDto })
  get(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<ResellerDetailDto> {
    return this.resellers.get(caller, id);
  }

  @Post()
  @Access('resellers.create')
  @Audited({ action: 'create', entity: 'reseller' })
  @ApiCreatedResponse({ type: ResellerDto })
  create(@Caller() caller: AuditPrincipal, @Body() dto: CreateResellerDto): Promise<ResellerDto> {
    return this.resellers.create(caller, dto);
  }

  @Patch(':id')
  @Access('resellers.edit')
  @Audited({ action: 'update', entity: 'reseller' })
  @ApiOkResponse({ type: ResellerDto })
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdateResellerDto,
  ): Promise<ResellerDto> {
    return this.resellers.update(caller, id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('resellers.delete')
  @Audited({ action: 'delete', entity: 'reseller' })
  delete(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.resellers.delete(caller, id);
  }

  @Post(':id/balance')
  @HttpCode(200)
  @Access('resellers.edit')
  @Audited({ action: 'update', entity: 'reseller' })
  @ApiOkResponse({ type: ResellerDto })
  changeBalance(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: BalanceChangeDto,
  ): Promise<ResellerDto> {
    return this.resellers.changeBalance(caller, id, dto);
  }
}
