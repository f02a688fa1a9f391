import { ApiProperty } from '@nestjs/swagger';
import { BooleanField, EnumField, IntField, PatchOf, TextField } from '@auditrail/http-kit';
import { EmailField } from '../../platform/resources/contact-fields';
import { ListQuery } from '../../platform/resources/paging';
import { CLEARABLE, ID_OR_NULL, TEXT_OR_NULL } from '../../platform/resources/schema';
import { USER_TYPES, type UserType } from '../access/user-types';
import { ExpiryField, PasswordField, UsernameField } from './account-fields';
import type { User } from './user.entity';

export class UserQuery extends ListQuery {
  @EnumField(USER_TYPES, { optional: true }) user_type?: UserType;
  @IntField({ optional: true }) reseller_id?: number;
  @IntField({ optional: true }) permission_group_id?: number;
}

export class CreateUserDto {
  @UsernameField() username!: string;
  @PasswordField() password!: string;
  @EnumField(USER_TYPES) user_type!: UserType;
  @TextField(CLEARABLE) full_name?: string | null;
  @EmailField(CLEARABLE) email?: string | null;
  @IntField(CLEARABLE) permission_group_id?: number | null;
  @IntField({ ...CLEARABLE, description: "The caller's own by default." })
  reseller_id?: number | null;
  @ExpiryField() expires_at?: string | null;
  @BooleanField({ optional: true }) is_active?: boolean;
}

export class UpdateUserDto extends PatchOf(CreateUserDto) {}

export class UserDto {
  @ApiProperty() id!: number;
  @ApiProperty() username!: string;
  @ApiProperty({ enum: USER_TYPES }) user_type!: UserType;
  @ApiProperty(TEXT_OR_NULL) full_name!: string | null;
  @ApiProperty(TEXT_OR_NULL) email!: string | null;
  @ApiProperty(ID_OR_NULL) permission_group_id!: number | null;
  @ApiProperty(TEXT_OR_NULL) permission_group_name!: string | null;
  @ApiProperty(ID_OR_NULL) reseller_id!: number | null;
  @ApiProperty(TEXT_OR_NULL) reseller_name!: string | null;
  @ApiProperty({ description: 'Its username, type and group are changed on the reseller.' })
  is_reseller_login!: boolean;
  @ApiProperty({ type: Date, nullable: true }) expires_at!: Date | null;
  @ApiProperty() is_active!: boolean;
  @ApiProperty() two_factor_enabled!: boolean;
  @ApiProperty({ type: Date, nullable: true }) last_login_at!: Date | null;
}

export function presentUser(user: User): UserDto {
  return {
    id: user.id,
    username: user.username,
    user_type: user.user_type,
    full_name: user.full_name,
    email: user.email,
    permission_group_id: user.permission_group_id,
    permission_group_name: user.permission_group?.name ?? null,
    reseller_id: user.reseller_id,
    reseller_name: user.reseller?.name ?? null,
    is_reseller_login: user.is_reseller_login,
    expires_at: user.expires_at,
    is_active: user.is_active,
    two_factor_enabled: user.totp_secret !== null,
    last_login_at: user.last_login_at,
  };
}
