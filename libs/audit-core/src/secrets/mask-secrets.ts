import type { JsonValue } from '../entries/entry';
import { MASK } from '../entries/redaction';
import { parseExactJson } from '../values/exact-numbers';
import type { Range } from '../values/find-differences';
import { secretsByName } from './named-secrets';
import { looksSecret, SECRET_HINT } from './secret-names';
import { secretsByShape } from './secret-shapes';

type Params = Record<string, string | string[]>;

/**
 * The member that gives the name in a pair such as `{ attribute: 'User-Password', value: '…' }`.
 */
const PAIR_NAME =
  /^(?:(?:(?:\w{1,30}[_-])?attr(?:ib(?:ute)?)?|field|param|parameter|setting|option|property|header|variable|var|meta|config|column)(?:[_ -]?(?:name|key))?|name|key|type|label|path|macro|oid|item)$/i;
const PAIR_VALUE = /(?:values?|(?:^|[_ -])val)$/i;
/**
 * Members that hold a pair's value only if its name is one identifier: `smtp_password` counts, but
 * a ticket named "Lost my password" doesn't.
 */
const LOOSE_VALUE = /^(?:old|new|from|to|before|after|data|content|text)$/i;
const PAIR_KEY = /^(?:(?:meta|config|setting|option)_?)?key$/i;
const OPERATOR = /^[:=+]?=$/;
const MAX_DEPTH = 32;

// Each function adds the secrets that it masks to `hidden`, in order.

/** Masks a whole value. Null and booleans stay, since they give no secret away. */
export function hide(value: JsonValue, hidden: string[] = []): JsonValue {
  if (value === null || typeof value === 'boolean') return value;
  const pending = [value as JsonValue];
  for (const item of pending) {
    if (item === null || typeof item === 'boolean' || item === MASK) continue;
    if (typeof item !== 'object') hidden.push(String(item));
    else for (const member of Object.values(item)) pending.push(member);
  }
  return MASK;
}

/** Tells which members of a row or an object are secrets, by their own names or by each other's. */
export function secretMembers(
  members: readonly (readonly [string, unknown])[],
): (name: string) => boolean {
  const isPair = members.some(([name]) => PAIR_VALUE.test(name) || LOOSE_VALUE.test(name));
  if (!isPair) return looksSecret;
  const named = members.flatMap(([name, value]) =>
    PAIR_NAME.test(name) && typeof value === 'string' && looksSecret(value) ? value : [],
  );
  const isIdentifier = named.some((name) => !name.includes(' '));
  const keyIsName = members.some(([name]) => PAIR_VALUE.test(name));
  return (name) =>
    (looksSecret(name) && !(keyIsName && PAIR_KEY.test(name))) ||
    (named.length > 0 && PAIR_VALUE.test(name)) ||
    (isIdentifier && LOOSE_VALUE.test(name));
}

/** A value with `***` for each secret, wherever in it the secret sits. It takes linear time. */
export function maskSecrets(value: JsonValue, hidden: string[] = [], depth = 0): JsonValue {
  if (typeof value === 'string') return maskText(value, hidden, depth);
  if (value === null || typeof value !== 'object') return value;
  if (depth > MAX_DEPTH) return hide(value, hidden);
  const mask = (item: JsonValue, secret: boolean): JsonValue =>
    secret ? hide(item, hidden) : maskSecrets(item, hidden, depth + 1);
  if (Array.isArray(value)) {
    return value.map((item, at) =>
      isSecretPair(item)
        ? [item[0], mask(item[1], true), ...item.slice(2).map((type) => mask(type, false))]
        : mask(item, followsName(value, at)),
    );
  }
  const members = Object.entries(value);
  const isSecret = secretMembers(members);
  return Object.fromEntries(
    members.map(([name, item]) => [maskText(name, hidden, MAX_DEPTH), mask(item, isSecret(name))]),
  );
}

/** `maskSecrets` for a request's parameters. */
export function maskParams(params: Params, hidden: string[] = []): Params {
  return maskSecrets(params, hidden) as Params;
}

/** `[name, secret]` as an item of a list. By itself, `['password', 'email']` is only two names. */
function isSecretPair(item: JsonValue): item is [string, JsonValue, ...JsonValue[]] {
  if (!Array.isArray(item) || !isSecretName(item[0])) return false;
  // TR-069 adds the value's type.
  return item.length === 2 || (item.length === 3 && String(item[2]).startsWith('xsd:'));
}

/**
 * Whether the item at `at` follows a secret's name, as x does in `['Cleartext-Password', ':=', x]`,
 * `['User-Password', x]` and `['--password', x]`.
 */
function followsName(list: JsonValue[], at: number): boolean {
  const isOperator = (item?: JsonValue): boolean => typeof item === 'string' && OPERATOR.test(item);
  if (isOperator(list[at - 1])) return isSecretName(list[at - 2]);
  const name = list[at - 1];
  return (
    isSecretName(name) &&
    !isOperator(list[at]) &&
    (list.length === 2 ? /^--|^[A-Z].*-/ : /^--/).test(name)
  );
}

function isSecretName(item?: JsonValue): item is string {
  return typeof item === 'string' && /^[\w.-]+$/.test(item) && looksSecret(item);
}

/** `maskSecrets` for a text: a sentence, a URL, a configuration, JSON. */
export function maskText(text: string, hidden: string[] = [], depth = 0): string {
  const hiddenBefore = hidden.length;
  const parsed = depth < MAX_DEPTH ? parsedJson(text) : null;
  const masked = parsed && maskSecrets(parsed, hidden, depth + 1);
  if (hidden.length > hiddenBefore) return JSON.stringify(masked);
  // JSON in which parsing found no secret is scanned as text too, since parsing keeps only the last
  // of the members that share a name.
  return maskRanges(text, [...secretsByShape(text), ...secretsByName(text)], hidden);
}

function parsedJson(text: string): JsonValue {
  const mayHoldSecret =
    /^\s*(?:\{\s*"|\[\s*["[{])/.test(text) && (SECRET_HINT.test(text) || text.includes('\\u'));
  try {
    return mayHoldSecret ? (parseExactJson(text) as JsonValue) : null;
  } catch {
    return null;
  }
}

/** Replaces each range of the text with `***`. The ranges may overlap, and be in any order. */
export function maskRanges(text: string, ranges: Range[], hidden: string[]): string {
  let [masked, position] = ['', 0];
  for (const [start, end] of ranges.sort((one, other) => one[0] - other[0] || other[1] - one[1])) {
    const secret = text.slice(start, end);
    if (end <= position || secret === MASK || secret === '') continue;
    hidden.push(secret);
    if (start >= position) masked += text.slice(position, start) + MASK;
    position = end;
  }
  return masked + text.slice(position);
}
