import { ApiProperty } from '@nestjs/swagger';
import type { DeliveryResult, FilterParams, Webhook } from '@auditrail/core/internal';
import { BooleanField, EnumField, ListOf, PatchOf, TextField } from '@auditrail/http-kit';
import { TotalMetaDto } from '../alerting/whole-list';
import { FilterDto, FilterField } from '../filtering/stored-filter';

const INSTANT_OR_NULL = { type: String, format: 'date-time', nullable: true };

class WebhookSettingsDto {
  @TextField({ max: 2_000 }) url!: string;
  @TextField({ optional: true, max: 100, description: "The URL's host by default." }) name?: string;
  @FilterField({ optional: true, description: 'Every entry by default.' }) filter?: FilterParams;
  @BooleanField({ optional: true, description: 'True by default.' }) send_entries?: boolean;
  @BooleanField({ optional: true, description: 'False by default.' }) send_checkpoints?: boolean;
  @BooleanField({ optional: true }) is_active?: boolean;
}

export class CreateWebhookDto extends WebhookSettingsDto {
  @EnumField(['now', 'beginning'], { optional: true, description: '`now` by default.' })
  start?: 'now' | 'beginning';
}

export class UpdateWebhookDto extends PatchOf(WebhookSettingsDto) {}

export class WebhookDto implements Webhook {
  @ApiProperty() id!: number;
  @ApiProperty() name!: string;
  @ApiProperty({ description: 'With `***` for its credentials.' }) url!: string;
  @ApiProperty({ type: FilterDto }) filter!: FilterParams;
  @ApiProperty() send_entries!: boolean;
  @ApiProperty() send_checkpoints!: boolean;
  @ApiProperty() is_active!: boolean;
  @ApiProperty({ description: 'Sealed entries still to be sent or passed over.' }) lag!: number;
  @ApiProperty() lag_seconds!: number;
  @ApiProperty(INSTANT_OR_NULL) last_delivered_at!: string | null;
  @ApiProperty({ type: String, nullable: true }) last_error!: string | null;
  @ApiProperty({ description: 'Failed attempts in a row.' }) failures!: number;
  @ApiProperty({ description: 'Entries that were too large, and went in their short form.' })
  shortened!: number;
  @ApiProperty(INSTANT_OR_NULL) next_attempt_at!: string | null;
}

export class WebhookWithSecretDto extends WebhookDto {
  @ApiProperty({ description: 'For checking signatures. It is shown this once.' }) secret!: string;
}

export class DeliveryResultDto implements DeliveryResult {
  @ApiProperty() ok!: boolean;
  @ApiProperty({ type: Number, nullable: true }) status!: number | null;
  @ApiProperty({ type: String, nullable: true }) error!: string | null;
}

export const WebhookList = ListOf(WebhookDto, TotalMetaDto);
