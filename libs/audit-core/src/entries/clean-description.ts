import { excerpts, fairShare } from '../values/excerpts';
import { tellApart, type TextPair } from '../values/tell-apart';
import { READING_CONTEXT } from './clean-changes';
import { cleanText, TEXT_LIMITS } from './clean-text';
import type { Change } from './entry';

const ARROW = ' → ';
const SHORTEST_EXCERPT = 80;
/** Bounds the work, since each arrow in a description is compared with every change. */
const MOST_ARROWS = 250;

/** A description as it is stored: within its limit, and with each `old → new` still different. */
export function cleanDescription(description: string, changes: readonly Change[]): string {
  const limit = TEXT_LIMITS.description;
  const isLong = description.length > limit;
  const looksAlike = ({ old_text, new_text }: Change): boolean =>
    tellApart(old_text, new_text).join('') !== old_text + new_text;
  if (!isLong && !changes.some(looksAlike)) return cleanText(description, limit);

  const quoted = quotedChanges(description, changes);
  const sides = quoted.flatMap(({ texts }) => texts.map(({ length }) => length));
  const around = description.length - sides.reduce((sum, length) => sum + length, 0);
  const shown = quoted.map(({ texts }) => tellApart(...texts));
  const sizes = shown.flat().map(({ length }) => length);
  const share = Math.max(SHORTEST_EXCERPT, fairShare(sizes, limit - around));
  let [fitted, position] = ['', 0];
  for (const [at, { start, texts }] of quoted.entries()) {
    const cut = excerpts(...(shown[at] ?? texts), share, READING_CONTEXT);
    fitted += description.slice(position, start) + cut.join(ARROW);
    position = start + texts.join(ARROW).length;
  }
  return cleanText(fitted + description.slice(position), limit);
}

interface QuotedChange {
  start: number;
  texts: TextPair;
}

/**
 * The places where a description quotes a change as `old → new`. If it quotes none but has exactly
 * one arrow, the two sides of that arrow are taken for the old and the new text.
 */
function quotedChanges(description: string, changes: readonly Change[]): QuotedChange[] {
  const found: QuotedChange[] = [];
  const pieces = description.split(ARROW, MOST_ARROWS);
  let [arrow, position] = [-ARROW.length, 0];
  for (const piece of pieces.slice(0, -1)) {
    arrow += ARROW.length + piece.length;
    const next = arrow + ARROW.length;
    const change = changes.find(
      ({ old_text, new_text }) =>
        arrow - old_text.length >= position &&
        description.slice(arrow - old_text.length, arrow) === old_text &&
        description.slice(next, next + new_text.length) === new_text,
    );
    if (!change) continue;
    const { old_text, new_text } = change;
    found.push({ start: arrow - old_text.length, texts: [old_text, new_text] });
    position = next + new_text.length;
  }
  return found.length === 0 && pieces.length === 2
    ? [{ start: 0, texts: pieces as TextPair }]
    : found;
}
