import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post, Query } from '@nestjs/common';
import type { StreamableFile } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiProduces } from '@nestjs/swagger';
import { ListOf } from '@auditrail/http-kit';
import { Access, Audited, Serves } from '@auditrail/nest';
import { BackupFolder } from './backup-folder';
import { BackupScheduleService } from './backup-schedule.service';
import {
  BackupDto,
  BackupListMetaDto,
  BackupScheduleDto,
  Nothing,
  UpdateBackupScheduleDto,
} from './backups.dto';
import { BackupsService } from './backups.service';

@Controller('backups')
@Access('admin')
@Serves('backup')
export class BackupsController {
  constructor(
    private readonly backups: BackupsService,
    private readonly folder: BackupFolder,
    private readonly schedule: BackupScheduleService,
  ) {}

  @Get()
  @ApiOkResponse({ type: ListOf(BackupDto, BackupListMetaDto) })
  async list(@Query() _none: Nothing): Promise<{ data: BackupDto[]; meta: BackupListMetaDto }> {
    const data = await this.folder.list();
    return { data, meta: { total: data.length } };
  }

  @Post()
  @Audited({ action: 'create', entity: 'backup', ownTransaction: true })
  @ApiCreatedResponse({ type: BackupDto })
  create(): Promise<BackupDto> {
    return this.backups.create('manual');
  }

  @Get('schedule')
  @ApiOkResponse({ type: BackupScheduleDto })
  getSchedule(): Promise<BackupScheduleDto> {
    return this.schedule.get();
  }

  @Patch('schedule')
  @Audited({ action: 'update', entity: 'backup' })
  @ApiOkResponse({ type: BackupScheduleDto })
  updateSchedule(@Body() dto: UpdateBackupScheduleDto): Promise<BackupScheduleDto> {
    return this.schedule.update(dto);
  }

  @Get(':name/download')
  @Audited({ action: 'export', entity: 'backup', ownTransaction: true })
  @ApiProduces('application/gzip')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  download(@Param('name') name: string): Promise<StreamableFile> {
    return this.backups.download(name);
  }

  @Delete(':name')
  @HttpCode(204)
  @Audited({ action: 'delete', entity: 'backup' })
  delete(@Param('name') name: string): Promise<void> {
    return this.backups.delete(name);
  }
}
