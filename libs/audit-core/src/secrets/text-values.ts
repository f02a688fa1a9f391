import { closingQuote } from '../values/exact-numbers';
import type { Range } from '../values/find-differences';

/** Where a value without quotes ends, in each kind of text. */
const ENDS = {
  /** `?password=x&next` */
  query: /[\s&#"]|$/g,
  /** `Server=db;Password=x y;` */
  setting: /[;\r\n]|$/g,
  /** A line that starts `password=x y` */
  ini: /;?(?:[\r\n]|$)|[;&](?=[\w ]{1,40}=)|,? (?=[\w.-]{1,40}=)/g,
  /** `user=ann password=x` */
  word: /[;,]?(?:\s|$)|[;&](?=[\w ]{1,40}=)/g,
  /** `{"pin": 1234, …` */
  member: /[\s,}\])|]|$/g,
  /** `Password: x y`, up to the next change in a description. */
  line: /[\r\n]| (?:→|->) |, [\p{L}][\p{L}\d_ -]{0,40}(?:: | :?= | changed\b)|$/gu,
};
const NO_VALUE =
  /^(?:\**|\(empty\)|null|none|true|false|yes|no|changed|expired|invalid|required|reset)\.?$/i;
/** A YAML block, up to the first line that isn't indented. */
const BLOCK = /[|>][+-]?\r?\n/y;
const BLOCK_END = /\n\S|$/g;

export function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at;
  return sticky.exec(text);
}

/** The value that starts at `from`, and the one after it if an arrow follows. */
export function valueAfter(text: string, from: number, style: keyof typeof ENDS): Range[] {
  const first = oneValue(text, from, style);
  const arrow = matchAt(/["']? (?:→|->) /y, text, first[1]);
  const values = arrow ? [first, oneValue(text, first[1] + arrow[0].length, style)] : [first];
  return values.filter(
    ([start, end]) => end - start > 12 || !NO_VALUE.test(text.slice(start, end)),
  );
}

/** What is inside the quotes that open at `from`. In JSON within JSON, they are escaped. */
export function quotedValue(text: string, from: number): Range | null {
  const quote = matchAt(/\\{0,7}["']/y, text, from)?.[0];
  if (!quote) return null;
  const start = from + quote.length;
  let end = quote.length === 1 ? closingQuote(text, start, quote) : text.indexOf(quote, start);
  // SQL doubles a quote that is part of the text.
  while (quote === "'" && text[end + 1] === quote) end = closingQuote(text, end + 2, quote);
  return [start, end < 0 ? text.length : end];
}

function oneValue(text: string, from: number, style: keyof typeof ENDS): Range {
  const quoted = quotedValue(text, from);
  if (quoted) return quoted;
  const start = text[from] === '{' || text[from] === '[' ? closingBracket(text, from) : from;
  const end = matchAt(BLOCK, text, from) ? BLOCK_END : ENDS[style];
  end.lastIndex = start;
  return [from, end.exec(text)?.index ?? text.length];
}

function closingBracket(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '"') at = closingQuote(text, at + 1, character);
    else if ('{['.includes(character)) depth++;
    else if ('}]'.includes(character) && --depth === 0) return at + 1;
  }
  return text.length;
}
