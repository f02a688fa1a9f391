import { cleanText } from '@auditrail/core';
import { parseRange } from '@auditrail/http-kit';

/** What counts as one address: an IPv6 customer has a whole /64 to pick from. */
export function addressKey(ip: string): string {
  return ip.includes(':') ? (parseRange(`${ip}/64`)?.text ?? ip) : ip;
}

/** Any name that was tried, in a form that can be stored and compared. */
export function accountKey(username: string): string {
  return cleanText(username.trim().toLowerCase());
}
