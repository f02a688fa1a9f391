import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { Allow, IsObject, ValidateIf, ValidateNested } from 'class-validator';
import type { Change } from '@auditrail/core';
import { BooleanField, EnumField, Field, MAX_INT, TextField } from '@auditrail/http-kit';
import { CHANGES, TEXT_OR_NULL } from '../../platform/resources/schema';
import { SubscriberFilter } from '../subscribers/subscribers.dto';

export const MAX_TARGETS = 200_000;

const BULK_OPERATIONS = [
  'renew',
  'add_days',
  'set_status',
  'set_service',
  'set_reseller',
  'set_nas',
  'set_price',
  'set_expiry',
  'delete',
  'restore',
] as const;
export type BulkOperation = (typeof BULK_OPERATIONS)[number];

export class BulkRequestDto {
  @EnumField(BULK_OPERATIONS) operation!: BulkOperation;

  @Field(
    {
      schema: { type: 'array', items: { type: 'integer' }, minItems: 1, maxItems: MAX_TARGETS },
      // The log spells ids as text, and a list taken from there should work.
      normalise: (ids) =>
        Array.isArray(ids)
          ? ids.map((id: unknown) => (typeof id === 'string' && /^\d+$/.test(id) ? Number(id) : id))
          : ids,
      accepts: (ids) =>
        Array.isArray(ids) &&
        ids.length > 0 &&
        ids.length <= MAX_TARGETS &&
        ids.every((id: number) => Number.isInteger(id) && id >= 0 && id <= MAX_INT),
      message: `must be a list of 1 to ${MAX_TARGETS} subscriber ids`,
    },
    { optional: true, description: 'Give this or `filter`.' },
  )
  ids?: number[];

  @ApiPropertyOptional({ type: SubscriberFilter, description: '`{}` is everyone in your scope.' })
  @ValidateIf((_request, filter) => filter !== undefined)
  @ValidateNested()
  @IsObject({ message: 'must be an object' })
  @Type(() => SubscriberFilter)
  filter?: SubscriberFilter;

  @ApiPropertyOptional({
    oneOf: [{ type: 'string' }, { type: 'number' }],
    nullable: true,
    description: 'Days for `add_days`, and the new value for a `set_` operation.',
  })
  @Allow()
  value?: string | number | null;

  @BooleanField({ optional: true, description: 'Report what would happen, and change nothing.' })
  preview?: boolean;

  @TextField({
    optional: true,
    description: "A preview's. The action then does exactly what was previewed, or is a 409.",
  })
  preview_token?: string;
}

export class BulkSampleDto {
  @ApiProperty() entity_id!: string;
  @ApiProperty(TEXT_OR_NULL) entity_name!: string | null;
  @ApiProperty({ enum: ['success', 'failure'] }) outcome!: 'success' | 'failure';
  @ApiProperty(TEXT_OR_NULL) error!: string | null;
  @ApiProperty(CHANGES) changes!: Change[];
}

export class BulkResultDto {
  @ApiProperty() succeeded!: number;
  @ApiProperty() failed!: number;
  @ApiProperty({ description: 'Successes that had the value already.' }) unchanged!: number;
  @ApiProperty({ ...TEXT_OR_NULL, description: 'Null for a preview.' }) audit_id!: string | null;
  @ApiPropertyOptional({ description: 'Only for a preview. Send it with the confirmation.' })
  preview_token?: string;
  @ApiProperty({ description: "The entry's." }) description!: string;
  @ApiProperty({ type: [BulkSampleDto], description: 'The first failures and successes.' })
  sample!: BulkSampleDto[];
}

export class BulkHistoryDto {
  @ApiProperty() audit_id!: string;
  @ApiProperty() created_at!: Date;
  @ApiProperty(TEXT_OR_NULL) username!: string | null;
  @ApiProperty(TEXT_OR_NULL) impersonator_name!: string | null;
  @ApiProperty() operation!: string;
  @ApiProperty() description!: string;
  @ApiProperty({ enum: ['success', 'failure'] }) outcome!: 'success' | 'failure';
  @ApiProperty(TEXT_OR_NULL) error!: string | null;
  @ApiProperty(CHANGES) changes!: Change[];
}
