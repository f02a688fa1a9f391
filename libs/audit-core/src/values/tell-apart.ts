import { plainText } from './plain-text';

export type TextPair = [before: string, after: string];

/** Characters that can't be seen. U+2800 is the blank Braille cell. */
const UNSEEN = String.raw`\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800`;
/** A run of invisible characters, and the visible one that follows it. */
const STEP = new RegExp(`([${UNSEEN}]*)([^]?)`, 'uy');
const ALL_UNSEEN = new RegExp(`^[${UNSEEN}]+$`, 'u');
/** Matches unless a text is printable ASCII with single spaces between its words. */
const MAY_HIDE = /[^ -~]|^ | $| {2}/;
const TAKES_ROOM = /[\t-\r\p{Z}\u2800]/u;
const NAMES: Record<string, string> = {
  ' ': 'space',
  '\t': 'tab',
  '\n': 'line break',
  '\r': 'carriage return',
  '\u00a0': 'no-break space',
  '\u200b': 'zero-width space',
};
/** Cyrillic and Greek letters and dashes, each at the position of its look-alike in `LATIN`. */
const TWINS = 'аеорсухіјѕАВЕКМНОРСТХІοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ‐‑−';
const LATIN = 'aeopcyxijsABEKMHOPCTXIoABEZHIKMNOPTYX---';

/**
 * Where two texts differ but would look alike, spells out the characters that differ, as in
 * `Ann` and `Ann[space]`. A text of which nothing can be seen is spelled out too.
 */
export function tellApart(before: string, after: string): TextPair {
  if (before === after || !(MAY_HIDE.test(before) || MAY_HIDE.test(after))) return [before, after];
  const [one, other] = [plainText(before), plainText(after)];
  // The texts differ only in Unicode form or line ends, which entries of release 0.1 have as
  // changes.
  if (one === other) return [spellEncoding(spellBlank(before)), spellEncoding(spellBlank(after))];
  return spellDifferences(one, other) ?? [spellBlank(before), spellBlank(after)];
}

/** Null as soon as there is a difference that anyone can see. */
function spellDifferences(one: string, other: string): TextPair | null {
  const shown: TextPair = ['', ''];
  let [at, otherAt, copied, otherCopied] = [0, 0, 0, 0];
  while (at < one.length || otherAt < other.length) {
    const [step, gap, letter] = stepAt(one, at);
    const [otherStep, otherGap, otherLetter] = stepAt(other, otherAt);
    if (step !== otherStep) {
      const atEdge = at === 0 || letter === '';
      if (latin(letter) !== latin(otherLetter)) return null;
      if (!atEdge && TAKES_ROOM.test(gap) !== TAKES_ROOM.test(otherGap)) return null;
      const show = (blank: string, seen: string): string =>
        (gap === otherGap ? blank : spell(blank)) +
        (letter === otherLetter || seen === latin(seen) ? seen : spell(seen));
      shown[0] += one.slice(copied, at) + show(gap, letter);
      shown[1] += other.slice(otherCopied, otherAt) + show(otherGap, otherLetter);
      [copied, otherCopied] = [at + step.length, otherAt + otherStep.length];
    }
    at += step.length;
    otherAt += otherStep.length;
  }
  return [shown[0] + one.slice(copied), shown[1] + other.slice(otherCopied)];
}

function stepAt(text: string, at: number): [step: string, gap: string, letter: string] {
  STEP.lastIndex = at;
  const [step = '', gap = '', letter = ''] = STEP.exec(text) ?? [];
  return [step, gap, letter];
}

function latin(letter: string): string {
  return letter && (LATIN[TWINS.indexOf(letter)] ?? letter);
}

function spellBlank(text: string): string {
  return ALL_UNSEEN.test(text) ? spell(text) : text;
}

function spellEncoding(text: string): string {
  return text.replace(/[\r\p{M}\u1100-\u11ff]/gu, spell);
}

function spell(characters: string): string {
  return characters.replace(/([^])\1{0,999}/gu, (run, character: string) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const count = run.length / character.length;
    return `[${NAMES[character] ?? `U+${code}`}${count > 1 ? ` ×${count}` : ''}]`;
  });
}
