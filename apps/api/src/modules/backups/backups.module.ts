import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { BackupWriter } from '../../platform/backup-file/backup-writer';
import { SettingsModule } from '../settings/settings.module';
import { BackupFolder } from './backup-folder';
import { BackupSchedule } from './backup-schedule.entity';
import { BackupScheduleService } from './backup-schedule.service';
import { BackupsController } from './backups.controller';
import { BackupsService } from './backups.service';

@Module({
  imports: [TypeOrmModule.forFeature([BackupSchedule]), SettingsModule],
  controllers: [BackupsController],
  providers: [BackupFolder, BackupScheduleService, BackupsService, BackupWriter],
})
export class BackupsModule {}
