import { Injectable } from '@nestjs/common';
import { Secret, TOTP } from 'otpauth';
import { AuditContext, AuditDatabase, SecretBox } from '@auditrail/nest';
import { digestSecret, readableSecret } from '../../secrets/random-secrets';
import { User } from '../../users/user.entity';

const RECOVERY_CODES = 10;
const STEP_MS = 30_000;
/** Allows for drift, and for nodes whose clocks differ by a few minutes. */
const MOST_STEPS_AHEAD = 10;

/** RFC 6238 codes, with the parameters that every authenticator app assumes, and recovery codes. */
@Injectable()
export class SecondFactor {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly box: SecretBox,
  ) {}

  newSecret(username: string): { secret: string; uri: string; sealed: string } {
    const totp = new TOTP({ issuer: 'Auditrail', label: username, secret: new Secret() });
    const secret = totp.secret.base32;
    return { secret, uri: totp.toString(), sealed: this.box.seal(secret) };
  }

  newRecoveryCodes(): { codes: string[]; hashes: string[] } {
    const codes = Array.from({ length: RECOVERY_CODES }, () => readableSecret(4));
    return { codes, hashes: codes.map((code) => digestSecret(compact(code))) };
  }

  /** The time step that a code is for, allowing one step of drift; null for a wrong code. */
  stepOf(sealedSecret: string, code: string): number | null {
    const token = compact(code);
    if (!/^\d{6}$/.test(token)) return null;
    const timestamp = this.context.now().getTime();
    const secret = Secret.fromBase32(this.box.open(sealedSecret));
    const drift = TOTP.validate({ token, secret, timestamp, window: 1 });
    return drift === null ? null : Math.floor(timestamp / STEP_MS) + drift;
  }

  /** Uses a code of either kind up, in the open transaction. Null if it is wrong or was used. */
  async spend(userId: number, code: string): Promise<'totp' | 'recovery' | null> {
    const { manager } = this.db;
    const user = await manager.findOne(User, {
      where: { id: userId },
      lock: { mode: 'pessimistic_write' },
    });
    if (!user?.totp_secret) return null;
    const step = this.stepOf(user.totp_secret, code);
    if (step !== null && !wasUsed(step, user.totp_last_step)) {
      await manager.update(User, userId, { totp_last_step: step });
      return 'totp';
    }
    const hash = digestSecret(compact(code));
    if (!user.recovery_code_hashes.includes(hash)) return null;
    const left = user.recovery_code_hashes.filter((other) => other !== hash);
    await manager.update(User, userId, { recovery_code_hashes: left });
    return 'recovery';
  }
}

/** A last step that is far ahead of a right code's was noted while the clock was wrong. */
function wasUsed(step: number, lastStep: number): boolean {
  return step <= lastStep && lastStep - step <= MOST_STEPS_AHEAD;
}

/** People copy codes with spaces, dashes and capitals. */
function compact(code: string): string {
  return code.replace(/[\s-]/g, '').toLowerCase();
}
