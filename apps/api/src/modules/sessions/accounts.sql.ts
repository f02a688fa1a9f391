import { ancestry, subtree } from '../reseller-tree/reseller-tree.sql';
import { isKnownSession } from './sessions.sql';

/**
 * The id of the account that the text `name` signs in to. Keyboards compose accents differently,
 * but where two accounts differ only in that, each keeps its own spelling.
 */
export function accountNamed(name: string): string {
  return `(
    SELECT id FROM users WHERE lower(username)
      IN (lower(${name}), lower(normalize(${name}, NFC)), lower(normalize(${name}, NFD)))
    ORDER BY lower(username) <> lower(${name}), id LIMIT 1)`;
}

// Each statement gives all that decides a request in one round trip, so that nothing is cached.

const COLUMNS = `
  u.id, u.username, u.user_type, u.reseller_id, u.expires_at, u.is_active,
  u.session_version, u.kept_session_id,
  coalesce((SELECT permissions FROM permission_groups WHERE id = u.permission_group_id), '{}')
    AS permissions,
  CASE WHEN u.reseller_id IS NULL THEN true
    ELSE (SELECT bool_and(is_active) FROM (${ancestry('u.reseller_id')}) above)
  END AS resellers_active,
  CASE WHEN u.reseller_id IS NOT NULL THEN ARRAY(${subtree('u.reseller_id')}) END AS subtree`;

export const ACCOUNT_QUERIES = {
  /** $1: a user. $2: a session. $3: the admin's own, if that is an impersonation. */
  by_id: `
    SELECT ${COLUMNS}, ${isKnownSession('$2')} AS session_known,
      EXISTS (SELECT FROM token_blacklist WHERE session_id IN ($2, $3)) AS blacklisted
    FROM users u WHERE u.id = $1`,
  by_name: `
    SELECT ${COLUMNS}, u.password_hash, u.totp_secret IS NOT NULL AS two_factor
    FROM users u WHERE u.id = ${accountNamed('$1')}`,
  by_key: `
    SELECT ${COLUMNS}, k.id AS key_id, k.name AS key_name, k.permissions AS key_permissions,
      k.expires_at AS key_expires_at, k.revoked_at AS key_revoked_at, k.last_used_at AS key_used_at
    FROM api_keys k JOIN users u ON u.id = k.user_id WHERE k.key_hash = $1`,
};
