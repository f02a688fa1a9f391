import { ApiProperty } from '@nestjs/swagger';
import { BooleanField, Field, IntField } from '@auditrail/http-kit';

const BACKUP_KINDS = ['manual', 'scheduled'] as const;
export type BackupKind = (typeof BACKUP_KINDS)[number];

export class BackupDto {
  @ApiProperty({ description: "The file's name, which also identifies it in paths." })
  name!: string;
  @ApiProperty({ enum: BACKUP_KINDS }) kind!: BackupKind;
  @ApiProperty() created_at!: string;
  @ApiProperty() size_bytes!: number;
}

export class BackupListMetaDto {
  @ApiProperty() total!: number;
}

export class UpdateBackupScheduleDto {
  @BooleanField({ optional: true }) is_active?: boolean;

  @Field(
    {
      schema: { type: String, example: '03:00' },
      normalise: (value) => (typeof value === 'string' ? value.trim().padStart(5, '0') : value),
      accepts: (value) => typeof value === 'string' && /^([01]\d|2[0-3]):[0-5]\d$/.test(value),
      message: 'must be a time of day from 00:00 to 23:59',
    },
    { optional: true, description: "In the panel's time zone." },
  )
  time?: string;

  @IntField({ optional: true, max: 365, description: 'How many scheduled backups to keep.' })
  keep?: number;
}

export class BackupScheduleDto {
  @ApiProperty() is_active!: boolean;
  @ApiProperty({ example: '03:00' }) time!: string;
  @ApiProperty() keep!: number;
  @ApiProperty({ type: String, nullable: true }) next_run_at!: string | null;
  @ApiProperty({ type: String, nullable: true, description: 'Why the last run failed, if it did.' })
  last_error!: string | null;
}

/** For a route that takes no parameters, or no body. */
export class Nothing {}
