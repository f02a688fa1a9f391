import { ApiProperty } from '@nestjs/swagger';
import type { BulkItem, Change } from '@auditrail/core';
import { CHANGE, ENTRY_FIELDS, object } from '@auditrail/core/internal';
import { ListOf } from '@auditrail/http-kit';
import { dtoOf } from './shape-dto';

const TEXT_OR_NULL = { type: String, nullable: true };

export const ChangeDto = dtoOf(CHANGE);
export const EntryDto = dtoOf(object('Entry', ENTRY_FIELDS));

class BulkItemDto implements BulkItem {
  @ApiProperty() entity_id!: string;
  @ApiProperty(TEXT_OR_NULL) entity_name!: string | null;
  @ApiProperty({ enum: ['success', 'failure'] }) outcome!: BulkItem['outcome'];
  @ApiProperty(TEXT_OR_NULL) error!: string | null;
  @ApiProperty({ type: [ChangeDto] }) changes!: Change[];
}

export class CursorMetaDto {
  @ApiProperty(TEXT_OR_NULL) next_cursor!: string | null;
}

class ItemMetaDto extends CursorMetaDto {
  @ApiProperty() total!: number;
}

class EntryMetaDto extends ItemMetaDto {
  @ApiProperty({ description: 'False when counting stopped at 10,000.' }) total_exact!: boolean;
}

export const EntryList = ListOf(EntryDto, EntryMetaDto);
export const BulkItemList = ListOf(BulkItemDto, ItemMetaDto);
