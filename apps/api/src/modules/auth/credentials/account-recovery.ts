import { Injectable } from '@nestjs/common';
import { AuditContext, AuditDatabase } from '@auditrail/nest';
import { OperatorError } from '../../../platform/operator-error';
import { changingAccess } from '../../access/granting';
import { type Bar, barOn } from '../../sessions/account';
import { AccountLookup } from '../../sessions/account-lookup';
import { Impersonations } from '../../sessions/impersonations';
import { SettingsService } from '../../settings/settings.service';
import { passwordColumns } from '../../users/password-change';
import { UserStore, WITHOUT_TWO_FACTOR } from '../../users/user-store';
import { accountKey } from '../lockouts/guesser-keys';
import { LockoutsService } from '../lockouts/lockouts.service';

export interface RecoveryOptions {
  disableTwoFactor?: boolean;
  clearAddressRules?: boolean;
}

/** What was lifted, and what may still stand between the user and a login. */
export interface Recovered {
  unlocked: string[];
  bar: Bar | null;
  twoFactor: boolean;
  addressLists: boolean;
}

/** Lets a locked-out user back in, on the word of whoever can run commands on the server. */
@Injectable()
export class AccountRecovery {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly accounts: AccountLookup,
    private readonly users: UserStore,
    private readonly lockouts: LockoutsService,
    private readonly settings: SettingsService,
    private readonly impersonations: Impersonations,
  ) {}

  recover(username: string, password: string, options: RecoveryOptions): Promise<Recovered> {
    return changingAccess(this.db, async () => {
      const account = await this.accounts.byName(username.trim());
      if (!account) throw new OperatorError(`There is no user "${username}".`);
      const before = await this.users.lock(account.id);
      const user = await this.users.change(before, {
        ...(await passwordColumns(before, password)),
        ...(options.disableTwoFactor && WITHOUT_TWO_FACTOR),
      });
      const { clearAddressRules: clear } = options;
      const unlocked = await this.lockouts.unlockMany(
        clear ? undefined : accountKey(user.username),
      );
      const lists = clear
        ? await this.settings.update({ admin_ip_allowlist: [], ip_denylist: [] })
        : await this.settings.stored();
      await this.impersonations.closeEnded();
      const allowListed = user.user_type === 'admin' && lists.admin_ip_allowlist.length > 0;
      return {
        unlocked,
        bar: barOn(account, this.context.now()),
        twoFactor: user.totp_secret !== null,
        addressLists: allowListed || lists.ip_denylist.length > 0,
      };
    });
  }
}
