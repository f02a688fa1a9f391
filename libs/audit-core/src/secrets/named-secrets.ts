import type { Range } from '../values/find-differences';
import { changesSense, looksSecret, SECRET_HINT, words, wordsOf } from './secret-names';
import { valuesInSentence } from './sentence-values';
import { matchAt, quotedValue, valueAfter } from './text-values';

const NAME = /[\p{L}\d_][\p{L}\d_.-]*/gu;
/** `=`, `:` or RADIUS's `:=`, after the quote or bracket that may close the name. */
const ASSIGNMENT =
  /(\\{0,7}["']|\]|%5D)?([ \t]{0,40})(:=|==|=>|\+=|=|:(?!\/\/|:)|%3D)([ \t]{0,40})/y;
/** From an attribute's name to its value: in JSON, YAML or XML, in a row of SQL or a table, and as PHP serialises it. */
const PAIRED_VALUE = [
  /[\\"',;\s]{1,40}(?:op[\\"']{0,8} ?[:=] ?[\\"']{0,8}[:=+]{1,2}[\\"',;\s]{1,40})?value[\\"']{0,8} ?[:=] ?/iy,
  /["']?[ \t]{0,40}[,|][ \t]{0,40}["']?(?::=|==)["']?[ \t]{0,40}[,|][ \t]{0,40}/y,
  /";s:\d{1,6}:/y,
];
/** In `"key": "colour", "value": "red"`, the member "key" holds a name and not a secret. */
const PAIR_KEY = /key[\\"']{1,8}: ?[\\"']{1,8}[\w.-]{1,100}[\\"',\s]{1,40}value\b/iy;
const ELEMENT = /(?: [^<>]{0,200})?>(?:<!\[CDATA\[)?([^<]{1,10000})<\//dy;
/** TR-069 and others give a setting as `<Name>…</Name><Value>…</Value>`. */
const VALUE_ELEMENT = /<\/(?:name|key)>\s{0,80}<value(?: [^<>]{0,200})?>([^<]{1,10000})<\//diy;
/** The words that may stand between a command and its secret, such as Cisco's type 7. */
const MARKERS =
  /(?: {1,8}(?:\d{1,2}|level|ascii(?:-text)?|hex(?:adecimal)?|(?:irreversible-)?cipher|simple|plain(?:text)?|(?:un)?encrypted|clear|ENC|md5|sha\d{0,3}|local|remote|read|write)(?= {1,8}\S)){0,4}[ \t]{1,8}/y;
const COMMAND =
  /(?:^|[\s"'])(?:enable|username \S+|snmp-\w+|tacacs\S*|radius-server|server-private|ppp|neighbor|isakmp|ospf|ntp|set|option|local-user|vtp|isis|ip ftp|pre-shared-key|machine \S+ login) (?:\S+ ){0,7}$/;
/** Words that may follow a secret's name in a sentence ("password changed") and are no secret. */
const PROSE = words(`a an and are as at authentication by chain change changed config-key created
  deleted encryption expired failed for from generate has in incorrect invalid is login not of on or
  policy recovery removed required reset revoked rotated set the to updated was were with`);
/** Names with everyday senses. In a sentence, the word after one is not taken for a secret. */
const EVERYDAY_NAME = /(?:^|[^a-z])(?:key|token|pass|cookie|credential|authorization|bearer)s?$/i;

/** The values that follow a secret's name in a text, whatever its format. */
export function secretsByName(text: string): Range[] {
  if (!SECRET_HINT.test(text)) return [];
  const found: Range[] = [];
  let [previous, previousEnd] = ['', -2];
  NAME.lastIndex = 0;
  for (let match; (match = NAME.exec(text));) {
    const { 0: name, index: start } = match;
    const end = start + name.length;
    const before = previousEnd === start - 1 && text[start - 1] === ' ' ? previous : '';
    [previous, previousEnd] = [name, end];
    if (!isSecret(before, name)) continue;
    const values = assignedValues(text, start, end) ?? valuesAfterSpace(text, start, end);
    found.push(...values);
    NAME.lastIndex = Math.max(end, values.at(-1)?.[1] ?? 0);
  }
  return found;
}

function isSecret(before: string, name: string): boolean {
  if (looksSecret(name)) return !changesSense(before, name);
  const mayEndPhrase = before !== '' && /^(?:codes?|number|answer|hash|string)$/i.test(name);
  return mayEndPhrase && looksSecret(`${before} ${name}`);
}

/** The values assigned to the name by `=`, `:`, an XML element or a pair; null if there is none. */
function assignedValues(text: string, start: number, end: number): Range[] | null {
  const element = matchAt(text[start - 1] === '<' ? ELEMENT : VALUE_ELEMENT, text, end);
  if (element) return [element.indices?.[1] as Range];
  for (const pattern of PAIRED_VALUE) {
    const pair = matchAt(pattern, text, end);
    if (pair) return valueAfter(text, end + pair[0].length, 'member');
  }
  const assignment = matchAt(ASSIGNMENT, text, end);
  if (!assignment) return null;
  const [whole, closing = '', spaceBefore, sign, spaceAfter] = assignment;
  const from = end + whole.length;
  const lead = text.slice(Math.max(0, start - 60), start);
  if (/["']/.test(closing)) {
    // In `Updated user "secret": Status: …` the quoted word is a record's name.
    if (/\p{L} "$/u.test(lead) && !quotedValue(text, from)) return [];
    return matchAt(PAIR_KEY, text, start) ? [] : valueAfter(text, from, 'member');
  }
  if (sign === ':' || spaceBefore) return valueAfter(text, from, 'line');
  if (spaceAfter) return [];
  if (/(?:[?&]|%26|%3F)[\w%[]*$/.test(lead)) return valueAfter(text, from, 'query');
  if (/; ?$/.test(lead)) return valueAfter(text, from, 'setting');
  return valueAfter(text, from, /(?:^|\n)[ \t]*$/.test(lead) ? 'ini' : 'word');
}

/** A value after nothing but a space: in a device's configuration, a command line or a sentence. */
function valuesAfterSpace(text: string, start: number, end: number): Range[] {
  const markers = matchAt(MARKERS, text, end)?.[0];
  const name = text.slice(start, end);
  if (!markers || name === 'authorization') return [];
  const lead =
    text
      .slice(Math.max(0, start - 200), start)
      .split('\n')
      .at(-1) ?? '';
  const [value] = valueAfter(text, end + markers.length, 'word');
  if (value && !PROSE.has(text.slice(...value).toLowerCase()) && name === name.toLowerCase()) {
    const endsLine = matchAt(/["']?(?:;| \{)?[ \t]{0,40}(?:[\r\n]|$)/y, text, value[1]) !== null;
    // A hyphenated name such as `wpa-psk` is a device's keyword, unless a verb follows it, as in
    // "ssh-key added".
    const isKeyword =
      wordsOf(name).length > 1 && !/[_.]/.test(name) && !/^[a-z]+ed$/.test(text.slice(...value));
    const isCommand = COMMAND.test(lead) || lead.endsWith('--') || (lead.trim() === '' && endsLine);
    if (isKeyword || isCommand || /\d /.test(markers)) return [value];
  }
  if (EVERYDAY_NAME.test(name)) return [];
  return valuesInSentence(text, lead, end);
}
