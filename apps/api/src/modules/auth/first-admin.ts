import { Injectable } from '@nestjs/common';
import { AuditDatabase, AuditRecorder } from '@auditrail/nest';
import { Config } from '../../platform/config/config';
import { hashPassword } from '../secrets/passwords';
import { readableSecret } from '../secrets/random-secrets';
import { userDiff } from '../users/user.diff';
import { User } from '../users/user.entity';

@Injectable()
export class FirstAdmin {
  constructor(
    private readonly config: Config,
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
  ) {}

  /** Creates `admin` if there is no user yet. Gives the password only if it had to make one up. */
  ensure(): Promise<string | null> {
    return this.db.withLock('first-admin', async () => {
      const { manager } = this.db;
      if (await manager.exists(User)) return null;
      const password = this.config.adminPassword || readableSecret(5);
      const { id } = await manager.save(User, {
        username: 'admin',
        user_type: 'admin',
        password_hash: await hashPassword(password),
      });
      await this.audit.created(userDiff, await manager.findOneByOrFail(User, { id }));
      return this.config.adminPassword ? null : password;
    });
  }
}
