import { ApiProperty } from '@nestjs/swagger';
import { PatchOf, TextField } from '@auditrail/http-kit';
import { PERMISSIONS } from '../access/permissions';
import { PermissionsField } from '../access/permissions-field';
import { ExpiryField } from '../users/account-fields';

export class CreateApiKeyDto {
  @TextField({ max: 100 }) name!: string;
  @PermissionsField() permissions!: string[];
  @ExpiryField() expires_at?: string | null;
}

export class UpdateApiKeyDto extends PatchOf(CreateApiKeyDto) {}

export class ApiKeyDto {
  @ApiProperty() id!: number;
  @ApiProperty() name!: string;
  @ApiProperty({ enum: PERMISSIONS, isArray: true }) permissions!: string[];
  @ApiProperty({ description: 'Of its owner.' }) user_id!: number;
  @ApiProperty({ description: 'Of its owner.' }) username!: string;
  @ApiProperty({ type: Date, nullable: true }) expires_at!: Date | null;
  @ApiProperty() created_at!: Date;
  @ApiProperty({ type: Date, nullable: true, description: 'To the minute.' })
  last_used_at!: Date | null;
}

export class NewApiKeyDto extends ApiKeyDto {
  @ApiProperty({ description: 'Shown this once: only its hash is kept.' }) key!: string;
}
