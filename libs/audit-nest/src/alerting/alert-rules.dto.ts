import { ApiProperty } from '@nestjs/swagger';
import { GROUP_KEYS } from '@auditrail/core/internal';
import type { AlertRule, FilterParams, GroupKey } from '@auditrail/core/internal';
import { BooleanField, EnumField, IntField, ListOf, PatchOf, TextField } from '@auditrail/http-kit';
import { FilterDto, FilterField } from '../filtering/stored-filter';
import { TotalMetaDto } from './whole-list';

const COUNTS = ['entries', 'targets'] as const;

export class CreateAlertRuleDto {
  @TextField({ max: 100 }) name!: string;
  @FilterField() filter!: FilterParams;
  @IntField({ max: 1_000_000 }) threshold!: number;
  @IntField({ max: 7 * 24 * 60 }) window_minutes!: number;
  @EnumField(GROUP_KEYS, { optional: true, nullable: true }) group_by?: GroupKey | null;
  @EnumField(COUNTS, {
    optional: true,
    description: 'Whether a bulk entry counts once (the default), or once for each target.',
  })
  counts?: AlertRule['counts'];
  @FilterField({
    optional: true,
    nullable: true,
    description: 'Fire only on an entry that matches this, in a group that is at its threshold.',
  })
  followed_by?: FilterParams | null;
  @BooleanField({ optional: true }) is_active?: boolean;
}

export class UpdateAlertRuleDto extends PatchOf(CreateAlertRuleDto) {}

export class AlertRuleDto implements AlertRule {
  @ApiProperty() id!: number;
  @ApiProperty() name!: string;
  @ApiProperty({ type: FilterDto }) filter!: FilterParams;
  @ApiProperty() threshold!: number;
  @ApiProperty() window_minutes!: number;
  @ApiProperty({ enum: GROUP_KEYS, nullable: true }) group_by!: GroupKey | null;
  @ApiProperty({ enum: COUNTS }) counts!: AlertRule['counts'];
  @ApiProperty({ type: FilterDto, nullable: true }) followed_by!: FilterParams | null;
  @ApiProperty() is_active!: boolean;
  @ApiProperty() built_in!: boolean;
}

export const AlertRuleList = ListOf(AlertRuleDto, TotalMetaDto);
