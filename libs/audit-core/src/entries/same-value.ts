import { plainText } from '../values/plain-text';
import { canonicalJson } from './canonical-json';
import type { JsonValue } from './entry';

/** Whether two logged values mean the same. Not for secrets, where every byte counts. */
export function sameValue(one: JsonValue, other: JsonValue): boolean {
  if (one === other || Object.is(one, other)) return true;
  if (typeof one === 'string' && typeof other === 'string') {
    return plainText(one) === plainText(other);
  }
  if (!one || !other || typeof one !== 'object' || typeof other !== 'object') return false;
  return canonicalJson(mapTexts(one, plainText)) === canonicalJson(mapTexts(other, plainText));
}

/** A value with `change` applied to each text in it, at any depth. */
export function mapTexts<T extends JsonValue>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T;
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change)) as T;
  const members = Object.entries(value).map(([key, item]) => [key, mapTexts(item, change)]);
  return Object.fromEntries(members) as T;
}
