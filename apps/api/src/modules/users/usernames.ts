import { invalidField, Problem } from '@auditrail/http-kit';
import type { AuditDatabase } from '@auditrail/nest';

/** Stands in the log for a name that was tried at sign-in and may be a password. */
export const WITHHELD_NAME = '(withheld)';

/** The same for names that differ only in case, width, composition or characters that don't show. */
export function foldUsername(username: string): string {
  return (
    username
      .normalize('NFKD')
      .replace(/[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu, '')
      // Through upper case, so that "ß" meets "ss".
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .normalize('NFKC')
      .replace(/\s+/g, ' ')
      .trim()
  );
}

/** Whether the log uses the name for something other than an account. */
export function isReservedUsername(username: string): boolean {
  return ['system', WITHHELD_NAME, ''].includes(foldUsername(username));
}

/** A name of plain ASCII with no spaces folds to its lower case. Any other has to be folded here. */
const POSSIBLE_TWINS = `
  SELECT id, username FROM users
  WHERE id = $1 OR lower(username COLLATE "C") = $2 OR username COLLATE "C" ~ '[^!-~]'`;

/**
 * Refuses a name that a reader of the log would take for someone else's. The user `id` may keep
 * the name that it has. The caller holds the lock of `changingAccess`.
 */
export async function requireDistinctUsername(
  db: AuditDatabase,
  username: string,
  id?: number,
): Promise<void> {
  const folded = foldUsername(username);
  const users = await db.rows<{ id: number; username: string }>(POSSIBLE_TWINS, [id, folded]);
  if (users.some((user) => user.id === id && user.username === username)) return;
  if (folded === '') throw invalidField('username', 'must have a character that can be seen');
  if (isReservedUsername(username)) {
    throw invalidField('username', `is reserved: the log has its own use for "${folded}"`);
  }
  if (users.some((user) => user.id !== id && foldUsername(user.username) === folded)) {
    const errors = [{ field: 'username', message: 'is already taken' }];
    throw new Problem(409, 'Another user already has that username.', { errors });
  }
}
