import { MASK } from '@auditrail/core/internal';
import { invalidField } from '@auditrail/http-kit';

/** Chat services put their token in the path. */
const TOKEN_SEGMENT = /(?<=\/)(?=[^/]*[\dA-Z])[^/]{20,}/g;

/** The normalised URL. Throws a 400 if it isn't a whole HTTP or HTTPS URL. */
export function checkedUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw invalidField('url', 'must be a URL that starts with https:// or http://');
  }
  if (text.includes(MASK)) {
    throw invalidField('url', `must be given in full when it changes, without ${MASK}`);
  }
  url.hash = '';
  return url.href;
}

/** The URL without whatever could be a credential: its user, its query values, a long token. */
export function maskedUrl(text: string): string {
  const { protocol, username, password, host, pathname, search } = new URL(text);
  const user = username || password ? `${MASK}@` : '';
  const query = search.replace(/(?<=[?&])([^&=]*=)?[^&]*/g, `$1${MASK}`);
  return `${protocol}//${user}${host}${pathname.replace(TOKEN_SEGMENT, MASK)}${query}`;
}

/** The parts that `maskedUrl` hides, so that a diff notices when only they change. */
export function urlCredentials(text: string): string {
  const { username, password, pathname, search } = new URL(text);
  const parts = [username, password, ...(pathname.match(TOKEN_SEGMENT) ?? []), search];
  return parts.some(Boolean) ? parts.join(' ') : '';
}
