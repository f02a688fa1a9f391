import { ApiProperty } from '@nestjs/swagger';
import type { AuditEntry, Change, EntityState, JsonValue } from '@auditrail/core/internal';
import { ListOf } from '@auditrail/http-kit';
import { ChangeDto, CursorMetaDto, EntryDto } from '../querying/entry.dto';

class HistoryStepDto {
  @ApiProperty({ type: EntryDto }) entry!: AuditEntry;
  @ApiProperty({ type: [ChangeDto], description: "This record's own, also in a bulk action." })
  changes!: Change[];
}

export const HistoryStepList = ListOf(HistoryStepDto, CursorMetaDto);

class StateFieldDto {
  @ApiProperty() field!: string;
  @ApiProperty() label!: string;
  @ApiProperty({ nullable: true, oneOf: [{}], description: "As a change's `new`." })
  value!: JsonValue;
  @ApiProperty() text!: string;
  @ApiProperty({ format: 'date-time' }) changed_at!: string;
}

export class EntityStateDto implements EntityState {
  @ApiProperty({ format: 'date-time' }) at!: string;
  @ApiProperty({ enum: ['unknown', 'not_created', 'present', 'deleted'] })
  status!: EntityState['status'];
  @ApiProperty({ description: 'False when scope may hide some history, or the history has a gap.' })
  complete!: boolean;
  @ApiProperty({ type: [StateFieldDto] }) fields!: StateFieldDto[];
}
