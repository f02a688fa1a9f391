import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { ListQuery, type Page, PageOf } from '../../platform/resources/paging';
import { CreateNasDto, NasDto, UpdateNasDto } from './nas.dto';
import { NasService } from './nas.service';

@Controller('nas')
@ApiTags('NAS devices')
@Serves('nas_device')
export class NasController {
  constructor(private readonly nas: NasService) {}

  @Get()
  @Access('nas.view')
  @ApiOkResponse({ type: PageOf(NasDto) })
  list(@Caller() caller: AuditPrincipal, @Query() query: ListQuery): Promise<Page<NasDto>> {
    return this.nas.list(caller, query);
  }

  @Get(':id')
  @Access('nas.view')
  @ApiOkResponse({ type: NasDto })
  get(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<NasDto> {
    return this.nas.get(caller, id);
  }

  @Post()
  @Access('nas.create')
  @Audited({ action: 'create', entity: 'nas_device' })
  @ApiCreatedResponse({ type: NasDto })
  create(@Caller() caller: AuditPrincipal, @Body() dto: CreateNasDto): Promise<NasDto> {
    return this.nas.create(caller, dto);
  }

  @Patch(':id')
  @Access('nas.edit')
  @Audited({ action: 'update', entity: 'nas_device' })
  @ApiOkResponse({ type: NasDto })
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdateNasDto,
  ): Promise<NasDto> {
    return this.nas.update(caller, id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('nas.delete')
  @Audited({ action: 'delete', entity: 'nas_device' })
  delete(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.nas.delete(caller, id);
  }
}
