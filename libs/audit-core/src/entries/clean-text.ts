import { CUT_MARK } from '../values/excerpts';
import type { JsonValue } from './entry';

/** The most characters that an entry keeps of each text. */
export const TEXT_LIMITS = {
  name: 255,
  userAgent: 512,
  reason: 1_000,
  path: 1_000,
  description: 8_000,
  value: 32_000,
} as const;

const UNSTORABLE = /[\0\p{Surrogate}]/gu;
/** A quick test that spares nearly all text the slower `UNSTORABLE` pattern. */
const SUSPECT = /[\0\ud800-\udfff]/;

/** Makes any string storable: no NUL, no half of a surrogate pair, and no longer than `limit`. */
export function cleanText(text: string, limit: number = TEXT_LIMITS.name): string {
  const cut = text.length > limit ? text.slice(0, limit - CUT_MARK.length) + CUT_MARK : text;
  return SUSPECT.test(cut) ? cut.replace(UNSTORABLE, '\ufffd') : cut;
}

/** `cleanText` for every string and key in a value. */
export function cleanJson<T extends JsonValue>(value: T, limit: number): T {
  if (typeof value === 'string') return cleanText(value, limit) as T;
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => cleanJson(item, limit)) as T;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      cleanText(key, TEXT_LIMITS.name),
      cleanJson(item, limit),
    ]),
  ) as T;
}
