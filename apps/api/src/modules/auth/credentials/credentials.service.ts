import { Injectable } from '@nestjs/common';
import { invalidField, Problem } from '@auditrail/http-kit';
import { AuditDatabase, AuditRecorder } from '@auditrail/nest';
import type { PanelPrincipal } from '../../sessions/account';
import { Impersonations } from '../../sessions/impersonations';
import { requireCredentialRights } from '../../users/authority';
import { passwordColumns } from '../../users/password-change';
import { UserStore, WITHOUT_TWO_FACTOR } from '../../users/user-store';
import { User } from '../../users/user.entity';
import { GuessGate, Refusal } from '../sign-in/guess-gate';
import { SecondFactor } from '../sign-in/second-factor';
import type { ChangePasswordDto, RecoveryCodesDto, TwoFactorSetupDto } from './credentials.dto';

/**
 * What users change about their own sign-in. A method that takes the password must be called
 * outside a transaction: a wrong one is a failed login, and is committed as such.
 */
@Injectable()
export class CredentialsService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly users: UserStore,
    private readonly gate: GuessGate,
    private readonly secondFactor: SecondFactor,
    private readonly impersonations: Impersonations,
  ) {}

  async changePassword(caller: PanelPrincipal, dto: ChangePasswordDto): Promise<void> {
    await this.confirmed(caller, { current_password: dto.current_password }, async (user) => {
      await this.users.change(user, await passwordColumns(user, dto.new_password, caller));
      await this.impersonations.closeEnded();
    });
  }

  setUpTwoFactor(caller: PanelPrincipal, password: string): Promise<TwoFactorSetupDto> {
    return this.confirmed(caller, { password }, async (user) => {
      if (user.totp_secret) throw new Problem(409, 'Two-factor is already on. Turn it off first.');
      const { secret, uri, sealed } = this.secondFactor.newSecret(user.username);
      await this.users.write(user.id, { totp_pending_secret: sealed });
      await this.audit.record({
        action: 'update',
        entityType: 'user',
        entityId: user.id,
        entityName: user.username,
        entityScope: user.reseller_id,
        description: `Began setting up two-factor for user "${user.username}"`,
      });
      return { secret, otpauth_uri: uri };
    });
  }

  async enableTwoFactor(caller: PanelPrincipal, code: string): Promise<RecoveryCodesDto> {
    requireCredentialRights(caller, caller.userId);
    const user = await this.users.lock(caller.userId);
    const secret = user.totp_pending_secret;
    if (!secret) throw new Problem(409, 'No two-factor set-up is under way. Start one first.');
    const step = this.secondFactor.stepOf(secret, code);
    if (step === null) throw invalidField('code', "is wrong. Check the device's clock");
    return this.issueCodes(user, 'Turned on two-factor', {
      totp_secret: secret,
      totp_pending_secret: null,
      totp_last_step: step,
    });
  }

  renewRecoveryCodes(caller: PanelPrincipal, password: string): Promise<RecoveryCodesDto> {
    return this.confirmed(caller, { password }, (user) => {
      if (!user.totp_secret) throw new Problem(409, 'Two-factor is off.');
      return this.issueCodes(user, 'Replaced the two-factor recovery codes', {});
    });
  }

  async disableTwoFactor(caller: PanelPrincipal, password: string): Promise<void> {
    await this.confirmed(caller, { password }, (user) =>
      this.users.change(user, WITHOUT_TWO_FACTOR, {
        description: `Turned off two-factor for user "${user.username}"`,
      }),
    );
  }

  private async issueCodes(
    user: User,
    deed: string,
    patch: Partial<User>,
  ): Promise<RecoveryCodesDto> {
    const { codes, hashes } = this.secondFactor.newRecoveryCodes();
    const description = `${deed} for user "${user.username}"`;
    await this.users.change(user, { ...patch, recovery_code_hashes: hashes }, { description });
    return { recovery_codes: codes };
  }

  /** Runs `change` on the caller's locked row, if the one field of `given` has their password. */
  private async confirmed<T>(
    caller: PanelPrincipal,
    given: { password: string } | { current_password: string },
    change: (user: User) => Promise<T>,
  ): Promise<T> {
    requireCredentialRights(caller, caller.userId);
    const [field, password] = Object.entries(given)[0] as [string, string];
    const known = await this.db.manager.findOneBy(User, { id: caller.userId });
    const guess = { actor: caller, password, passwordHash: known?.password_hash };
    return this.gate.attempt(guess, async (isRight) => {
      const user = await this.users.lock(caller.userId);
      // The hash is compared again, in case a reset overtook this request.
      if (isRight && user.password_hash === guess.passwordHash) return change(user);
      return new Refusal('wrong password', invalidField(field, 'is wrong'), 'changing credentials');
    });
  }
}
