import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { ListQuery, type Page, PageOf } from '../../platform/resources/paging';
import { CreateServiceDto, ServiceDto, UpdateServiceDto } from './services.dto';
import { ServicesService } from './services.service';

@Controller('services')
@ApiTags('Services')
@Serves('service')
export class ServicesController {
  constructor(private readonly services: ServicesService) {}

  @Get()
  @Access('services.view')
  @ApiOkResponse({ type: PageOf(ServiceDto) })
  list(@Query() query: ListQuery): Promise<Page<ServiceDto>> {
    return this.services.list(query);
  }

  @Get(':id')
  @Access('services.view')
  @ApiOkResponse({ type: ServiceDto })
  get(@IdParam() id: number): Promise<ServiceDto> {
    return this.services.get(id);
  }

  @Post()
  @Access('services.create')
  @Audited({ action: 'create', entity: 'service' })
  @ApiCreatedResponse({ type: ServiceDto })
  create(@Caller() caller: AuditPrincipal, @Body() dto: CreateServiceDto): Promise<ServiceDto> {
    return this.services.create(caller, dto);
  }

  @Patch(':id')
  @Access('services.edit')
  @Audited({ action: 'update', entity: 'service' })
  @ApiOkResponse({ type: ServiceDto })
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdateServiceDto,
  ): Promise<ServiceDto> {
    return this.services.update(caller, id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('services.delete')
  @Audited({ action: 'delete', entity: 'service' })
  delete(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.services.delete(caller, id);
  }
}
