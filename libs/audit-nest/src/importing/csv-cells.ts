import { NAME_PATTERN } from '@auditrail/core/internal';
import { parseAddress } from '@auditrail/http-kit';
import { EXTERNAL_USER_ID, type ExternalEvent } from '../ingesting/external-event';
import { BadCell } from './import-error';

export const UNKNOWN_ENTITY = 'unknown';
export const NO_VALUE = /^(?:[-–—]*|#?n\/?a|null|none|unknown|\\N)$/i;
const USER = /^(.*) \(([a-z][a-z0-9_]{0,63})\)(?: via (.+))?$/s;

const ACTIONS = synonyms({
  create: 'created',
  update: 'updated edit edited',
  delete: 'deleted',
  restore: 'restored',
  login: 'log_in log-in logged_in sign_in signed_in',
  logout: 'log_out log-out logged_out sign_out signed_out',
  login_failed: 'failed_login login-failed login_failure',
});

export function synonyms<Name extends string>(spellings: Record<Name, string>): Map<string, Name> {
  return new Map(
    Object.entries<string>(spellings).flatMap(([name, others]) =>
      others.split(' ').map((other) => [other, name as Name]),
    ),
  );
}

/** Undoes the apostrophe that an export puts before what a spreadsheet would run as a formula. */
export function unescaped(cell: string): string {
  return /^'+[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell;
}

/** `Login Failed` and `LoginFailed` are `login_failed`. Null if it can't be made a name. */
export function asName(text: string): string | null {
  const words = text
    .normalize('NFKC')
    .trim()
    .replace(/([a-z])([A-Z])/g, '$1_$2');
  const name = words.toLowerCase().replace(/[\s/:]+/g, '_');
  return NAME_PATTERN.test(name) ? name : null;
}

export function readAction(cell: string, exact: boolean): string {
  const name = asName(cell);
  if (name !== null) return exact ? name : (ACTIONS.get(name) ?? name);
  throw new BadCell(cell ? 'must be a short name in Latin letters, such as update' : 'is empty');
}

export function readEntityType(cell: string): string | undefined {
  const name = asName(cell);
  if (name !== null || NO_VALUE.test(cell)) return name ?? undefined;
  throw new BadCell('must be a short name in Latin letters, such as invoice');
}

export function readAddress(cell: string): string | null {
  const address = parseAddress(cell);
  if (address !== null || NO_VALUE.test(cell)) return address;
  throw new BadCell('is not an IP address');
}

/** `name`, `name (type)` or `name (type) via name`. Joined again, the parts give the same cell. */
export function splitUser(
  cell: string,
): Pick<ExternalEvent, 'username' | 'user_type' | 'impersonator'> {
  const [, username = cell, user_type = null, via] = USER.exec(cell) ?? [];
  return {
    username: username || null,
    user_type,
    impersonator: via === undefined ? null : { user_id: EXTERNAL_USER_ID, username: via },
  };
}
