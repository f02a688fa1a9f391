import type { IncomingHttpHeaders } from 'node:http';
import { DateTime } from 'luxon';

export const LONGEST_WAIT_SECONDS = 3_600;

/** How long an answer asks us to wait, up to the limit; 0 if it doesn't ask, or not readably. */
export function retryAfterSeconds(headers: IncomingHttpHeaders): number {
  const asked = headers['retry-after']?.trim() ?? '';
  // A date is measured on the receiver's own clock, since ours may differ.
  const seconds = /^\d+(\.\d+)?$/.test(asked)
    ? Number(asked)
    : (httpTime(asked) - (httpTime(headers.date) || Date.now())) / 1_000;
  return seconds > 0 ? Math.min(seconds, LONGEST_WAIT_SECONDS) : 0;
}

/** NaN unless the text is an HTTP date. */
function httpTime(text = ''): number {
  return DateTime.fromHTTP(text).toMillis();
}
