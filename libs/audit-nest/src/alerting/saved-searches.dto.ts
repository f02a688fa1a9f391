import { ApiProperty } from '@nestjs/swagger';
import { GROUP_KEYS } from '@auditrail/core/internal';
import type { FilterParams, GroupKey, SavedSearch } from '@auditrail/core/internal';
import { EnumField, ListOf, TextField } from '@auditrail/http-kit';
import { FilterDto, FilterField } from '../filtering/stored-filter';
import { TotalMetaDto } from './whole-list';

export class CreateSavedSearchDto {
  @TextField({ max: 100 }) name!: string;
  @FilterField() filter!: FilterParams;
  @EnumField(GROUP_KEYS, { optional: true, nullable: true }) group_by?: GroupKey | null;
}

export class SavedSearchDto implements SavedSearch {
  @ApiProperty({ type: Number, nullable: true, description: 'Null for a built-in search.' })
  id!: number | null;
  @ApiProperty() name!: string;
  @ApiProperty({ type: FilterDto }) filter!: FilterParams;
  @ApiProperty({ enum: GROUP_KEYS, nullable: true }) group_by!: GroupKey | null;
}

export const SavedSearchList = ListOf(SavedSearchDto, TotalMetaDto);
