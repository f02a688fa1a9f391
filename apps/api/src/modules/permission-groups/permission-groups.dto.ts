import { ApiProperty } from '@nestjs/swagger';
import { PatchOf, TextField } from '@auditrail/http-kit';
import { CLEARABLE, ID_OR_NULL, TEXT_OR_NULL } from '../../platform/resources/schema';
import { PERMISSIONS } from '../access/permissions';
import { PermissionsField } from '../access/permissions-field';

export class CreatePermissionGroupDto {
  @TextField({ max: 100 }) name!: string;
  @PermissionsField() permissions!: string[];
  @TextField({ ...CLEARABLE, max: 1_000 }) description?: string | null;
}

export class UpdatePermissionGroupDto extends PatchOf(CreatePermissionGroupDto) {}

export class PermissionGroupDto {
  @ApiProperty() id!: number;
  @ApiProperty() name!: string;
  @ApiProperty(TEXT_OR_NULL) description!: string | null;
  @ApiProperty({ enum: PERMISSIONS, isArray: true }) permissions!: string[];
  @ApiProperty({ ...ID_OR_NULL, description: "Null for the provider's groups." })
  reseller_id!: number | null;
  @ApiProperty(TEXT_OR_NULL) reseller_name!: string | null;
}
