import { ApiProperty } from '@nestjs/swagger';
import { IntField } from '@auditrail/http-kit';
import { ID_OR_NULL, TEXT_OR_NULL } from '../../../platform/resources/schema';
import { PERMISSIONS } from '../../access/permissions';
import { USER_TYPES, type UserType } from '../../access/user-types';

class SessionImpersonatorDto {
  @ApiProperty() user_id!: number;
  @ApiProperty() username!: string;
}

class LockoutPolicyDto {
  @ApiProperty({ description: '0 when lockout is off.' }) attempts!: number;
  @ApiProperty() minutes!: number;
}

export class MeDto {
  @ApiProperty() id!: number;
  @ApiProperty() username!: string;
  @ApiProperty({ enum: USER_TYPES }) user_type!: UserType;
  @ApiProperty(TEXT_OR_NULL) full_name!: string | null;
  @ApiProperty(TEXT_OR_NULL) email!: string | null;
  @ApiProperty() is_admin!: boolean;
  @ApiProperty({ enum: PERMISSIONS, isArray: true, description: 'All of them for an admin.' })
  permissions!: string[];
  @ApiProperty(ID_OR_NULL) reseller_id!: number | null;
  @ApiProperty(TEXT_OR_NULL) reseller_name!: string | null;
  @ApiProperty({ type: SessionImpersonatorDto, nullable: true })
  impersonator!: SessionImpersonatorDto | null;
  @ApiProperty() two_factor_enabled!: boolean;
  @ApiProperty() recovery_codes_left!: number;
  @ApiProperty({ description: "The panel's." }) timezone!: string;
  @ApiProperty({ description: "The panel's." }) currency!: string;
  @ApiProperty({ type: LockoutPolicyDto, nullable: true, description: 'Needs audit.view.' })
  lockout!: LockoutPolicyDto | null;
}

export class SignedInDto {
  @ApiProperty({ description: 'A JWT. It is also set as a cookie.' }) token!: string;
  @ApiProperty() user!: MeDto;
}

export class ImpersonateDto {
  @IntField() reseller_id!: number;
}
