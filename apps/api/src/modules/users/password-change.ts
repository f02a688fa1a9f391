import { nextPasswordHash } from '../secrets/passwords';
import type { PanelPrincipal } from '../sessions/account';
import type { User } from './user.entity';

type PasswordColumns = Pick<User, 'password_hash' | 'session_version' | 'kept_session_id'>;

/** A user's columns once it has this password. A new one ends every session but the caller's own. */
export async function passwordColumns(
  user: User,
  password: string | undefined,
  caller?: PanelPrincipal,
): Promise<PasswordColumns> {
  const hash = await nextPasswordHash(user.password_hash, password);
  const { session_version: version, kept_session_id: kept } = user;
  if (hash === user.password_hash) {
    return { password_hash: hash, session_version: version, kept_session_id: kept };
  }
  const ownSession = caller?.userId === user.id ? caller.session : undefined;
  return {
    password_hash: hash,
    session_version: version + 1,
    kept_session_id: ownSession?.id ?? null,
  };
}
