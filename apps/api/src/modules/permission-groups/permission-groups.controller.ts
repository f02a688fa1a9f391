import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { ListQuery, type Page, PageOf } from '../../platform/resources/paging';
import {
  CreatePermissionGroupDto,
  PermissionGroupDto,
  UpdatePermissionGroupDto,
} from './permission-groups.dto';
import { PermissionGroupsService } from './permission-groups.service';

@Controller('permission-groups')
@Serves('permission_group')
export class PermissionGroupsController {
  constructor(private readonly groups: PermissionGroupsService) {}

  @Get()
  @Access('permission-groups.view')
  @ApiOkResponse({ type: PageOf(PermissionGroupDto) })
  list(
    @Caller() caller: AuditPrincipal,
    @Query() query: ListQuery,
  ): Promise<Page<PermissionGroupDto>> {
    return this.groups.list(caller, query);
  }

  @Get(':id')
  @Access('permission-groups.view')
  @ApiOkResponse({ type: PermissionGroupDto })
  get(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<PermissionGroupDto> {
    return this.groups.get(caller, id);
  }

  @Post()
  @Access('permission-groups.create')
  @Audited({ action: 'create', entity: 'permission_group' })
  @ApiCreatedResponse({ type: PermissionGroupDto })
  create(
    @Caller() caller: AuditPrincipal,
    @Body() dto: CreatePermissionGroupDto,
  ): Promise<PermissionGroupDto> {
    return this.groups.create(caller, dto);
  }

  @Patch(':id')
  @Access('permission-groups.edit')
  @Audited({ action: 'update', entity: 'permission_group' })
  @ApiOkResponse({ type: PermissionGroupDto })
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdatePermissionGroupDto,
  ): Promise<PermissionGroupDto> {
    return this.groups.update(caller, id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('permission-groups.delete')
  @Audited({ action: 'delete', entity: 'permission_group' })
  delete(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.groups.delete(caller, id);
  }
}
