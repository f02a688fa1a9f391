import { Controller, Delete, Get, HttpCode, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { IdParam } from '@auditrail/http-kit';
import { Access, Audited, Serves } from '@auditrail/nest';
import { ListQuery, type Page, PageOf } from '../../../platform/resources/paging';
import { LockoutDto } from './lockouts.dto';
import { LockoutsService } from './lockouts.service';

@Controller('lockouts')
@Serves('lockout')
@Access('admin')
export class LockoutsController {
  constructor(private readonly lockouts: LockoutsService) {}

  @Get()
  @ApiOkResponse({ type: PageOf(LockoutDto) })
  list(@Query() query: ListQuery): Promise<Page<LockoutDto>> {
    return this.lockouts.list(query);
  }

  @Delete(':id')
  @HttpCode(204)
  @Audited({ action: 'delete', entity: 'lockout' })
  unlock(@IdParam() id: number): Promise<void> {
    return this.lockouts.unlock(id);
  }
}
