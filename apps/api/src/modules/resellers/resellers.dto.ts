import { ApiProperty } from '@nestjs/swagger';
import { BooleanField, IntField, MoneyField, PatchOf, TextField } from '@auditrail/http-kit';
import { ListQuery } from '../../platform/resources/paging';
import { CLEARABLE, ID_OR_NULL, TEXT_OR_NULL } from '../../platform/resources/schema';
import { PasswordField, UsernameField } from '../users/account-fields';
import type { ResellerWithLogin } from './reseller.diff';

export class ResellerQuery extends ListQuery {
  @IntField({ optional: true, description: 'Only those directly below it.' }) parent_id?: number;
}

export class CreateResellerDto {
  @TextField({ max: 100 }) name!: string;
  @UsernameField() username!: string;
  @PasswordField() password!: string;
  @IntField({ ...CLEARABLE, description: "The caller's own by default." })
  parent_id?: number | null;
  @IntField(CLEARABLE) permission_group_id?: number | null;
  @MoneyField({ optional: true, description: 'How far below zero the balance may go.' })
  credit_limit?: string;
  @BooleanField({ optional: true }) is_active?: boolean;
}

export class UpdateResellerDto extends PatchOf(CreateResellerDto) {}

/** What an entry's reason holds. */
export const MAX_REASON = 1_000;

export class BalanceChangeDto {
  @MoneyField({ signed: true, description: 'Added to the balance. Negative to deduct.' })
  amount!: string;

  @TextField({
    ...CLEARABLE,
    max: MAX_REASON,
    description: "The entry's reason, after any `X-Audit-Reason`.",
  })
  note?: string | null;
}

export class ResellerDto {
  @ApiProperty() id!: number;
  @ApiProperty() name!: string;
  @ApiProperty() username!: string;
  @ApiProperty({ description: 'Of its login.' }) user_id!: number;
  @ApiProperty(ID_OR_NULL) parent_id!: number | null;
  @ApiProperty(TEXT_OR_NULL) parent_name!: string | null;
  @ApiProperty(ID_OR_NULL) permission_group_id!: number | null;
  @ApiProperty(TEXT_OR_NULL) permission_group_name!: string | null;
  @ApiProperty() balance!: string;
  @ApiProperty() credit_limit!: string;
  @ApiProperty() is_active!: boolean;
}

class AncestorDto {
  @ApiProperty() id!: number;
  @ApiProperty() name!: string;
}

export class ResellerDetailDto extends ResellerDto {
  @ApiProperty({ type: [AncestorDto], description: "Those in the caller's scope, from the top." })
  ancestors!: AncestorDto[];
}

export function presentReseller({ login, ...reseller }: ResellerWithLogin): ResellerDto {
  return {
    id: reseller.id,
    name: reseller.name,
    username: login.username,
    user_id: login.id,
    parent_id: reseller.parent_id,
    parent_name: reseller.parent?.name ?? null,
    permission_group_id: login.permission_group_id,
    permission_group_name: login.permission_group?.name ?? null,
    balance: reseller.balance,
    credit_limit: reseller.credit_limit,
    is_active: reseller.is_active,
  };
}
