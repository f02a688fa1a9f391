import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { type Page, PageOf } from '../../platform/resources/paging';
import { CreateUserDto, UpdateUserDto, UserDto, UserQuery } from './users.dto';
import { UsersService } from './users.service';

@Controller('users')
@Serves('user')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @Access('users.view')
  @ApiOkResponse({ type: PageOf(UserDto) })
  list(@Caller() caller: AuditPrincipal, @Query() query: UserQuery): Promise<Page<UserDto>> {
    return this.users.list(caller, query);
  }

  @Get(':id')
  @Access('users.view')
  @ApiOkResponse({ type: UserDto })
  get(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<UserDto> {
    return this.users.get(caller, id);
  }

  @Post()
  @Access('users.create')
  @Audited({ action: 'create', entity: 'user' })
  @ApiCreatedResponse({ type: UserDto })
  create(@Caller() caller: AuditPrincipal, @Body() dto: CreateUserDto): Promise<UserDto> {
    return this.users.create(caller, dto);
  }

  @Patch(':id')
  @Access('users.edit')
  @Audited({ action: 'update', entity: 'user' })
  @ApiOkResponse({ type: UserDto })
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdateUserDto,
  ): Promise<UserDto> {
    return this.users.update(caller, id, dto);
  }

  @Delete(':id')
  @HttpCode(204)
  @Access('users.delete')
  @Audited({ action: 'delete', entity: 'user' })
  delete(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.users.delete(caller, id);
  }

  @Delete(':id/two-factor')
  @HttpCode(204)
  @Access('users.edit')
  @Audited({ action: 'update', entity: 'user' })
  resetTwoFactor(@Caller() caller: AuditPrincipal, @IdParam() id: number): Promise<void> {
    return this.users.resetTwoFactor(caller, id);
  }
}
