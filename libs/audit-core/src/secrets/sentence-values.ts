import type { Range } from '../values/find-differences';
import { words } from './secret-names';
import { matchAt, quotedValue } from './text-values';

/** From a secret's name to its value. The group is the word that leads to the value. */
const LINK =
  /(?:(?: (?:for|of)(?: \S{1,64}){1,2}?)?(?: (?:was|has been|changed|set|reset|updated)){0,2} (from|to|is now|is|was))? /y;
const CHANGE = /\b(?:(?:re)?set|chang|updat|rotat)/i;
/** A word, a time, an address, or a remark in brackets. */
const ORDINARY = /^[\p{L}\p{M}/'’-]*$|^\(|^[\da-f]*[.:/-][\da-f.:/TZ-]*$|^\S+@\S+\.\w+$/u;
const LAST_WORD = /\p{L}{4,64}(?=[.,;)]?(?:[\r\n]|$)|[.,;] | (?:now|for|and|to)\b)/uy;
/** What a sentence says about a secret, as opposed to what the secret is. */
const STATES =
  words(`absent blank correct default empty false fine good incorrect insecure invalid known lost
  mandatory none null optional present reset right safe same secure sent short shown stale strong
  true unknown unset valid weak wrong`);
const STATE_ENDING = /(?:ed|ing|en|[ai]ble|ive|ary|ful|ent)$/;

/** The values that a sentence gives the secret whose name ends at `end`, and comes after `lead`. */
export function valuesInSentence(text: string, lead: string, end: number): Range[] {
  const [link = '', linkWord] = matchAt(LINK, text, end) ?? [];
  // "Sent the password to ann2" names no value.
  if ((linkWord === 'from' || linkWord === 'to') && !CHANGE.test(lead + link)) return [];
  const from = end + link.length;
  const isPlace = linkWord === 'from' && !matchAt(/\S{1,64} to /y, text, from);
  const first = valueAt(text, from, linkWord !== undefined && !isPlace);
  const next = first && matchAt(/["']? to /y, text, first[1]);
  const second = next && valueAt(text, next.index + next[0].length, true);
  return [first, second].filter((range) => !!range);
}

/** What is quoted or is no ordinary word. Where a value is `expected`, a clause's last word too. */
function valueAt(text: string, from: number, expected: boolean): Range | null {
  const quoted = quotedValue(text, from);
  if (quoted) return quoted;
  const word = (matchAt(/\S{4,256}/y, text, from)?.[0] ?? '').replace(/[.,;:)]$/, '');
  const isState = STATES.has(word.toLowerCase()) || STATE_ENDING.test(word);
  const isValue = !ORDINARY.test(word) || (expected && !isState && matchAt(LAST_WORD, text, from));
  return isValue ? [from, from + word.length] : null;
}
