import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { ListQuery, type Page, PageOf } from '../../platform/resources/paging';
import { ApiKeyDto, CreateApiKeyDto, NewApiKeyDto, UpdateApiKeyDto } from './api-keys.dto';
import { ApiKeysService } from './api-keys.service';

@Controller('api-keys')
@Serves('api_key')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeysService) {}

  @Get()
  @Access('api-keys.view')
  @ApiOkResponse({ type: PageOf(ApiKeyDto) })
  list(@Caller() caller: AuditPrincipal, @Query() query: ListQuery): Promise<Page<ApiKeyDto>> {
    return this.keys.list(caller, query);
  }

  @Get(':id')
  @Access('api-keys.view')
  @ApiOkResponse({ type: ApiKeyDto })
  get(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<ApiKeyDto> {
    return this.keys.get(caller, id);
  }

  @Post()
  @Access('api-keys.create')
  @Audited({ action: 'create', entity: 'api_key' })
  @ApiCreatedResponse({ type: NewApiKeyDto })
  create(@Caller() caller: AuditPrincipal, @Body() dto: CreateApiKeyDto): Promise<NewApiKeyDto> {
    return this.keys.create(caller, dto);
  }

  @Patch(':id')
  @Access('api-keys.edit')
  @Audited({ action: 'update', entity: 'api_key' })
  @ApiOkResponse({ type: ApiKeyDto })
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdateApiKeyDto,
  ): Promise<ApiKeyDto> {
    return this.keys.update(caller, id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('api-keys.delete')
  @Audited({ action: 'delete', entity: 'api_key' })
  delete(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.keys.revoke(caller, id);
  }
}
