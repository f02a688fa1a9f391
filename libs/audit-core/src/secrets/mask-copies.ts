import type { JsonValue } from '../entries/entry';
import { mapTexts } from '../entries/same-value';
import type { Range } from '../values/find-differences';
import { maskRanges } from './mask-secrets';

/** Anything shorter would blot out ordinary words and numbers. */
const SHORTEST_SECRET = 4;
/**
 * A budget of character comparisons that keeps masking linear: so many for each character of the
 * input, plus a fixed allowance.
 */
const [BUDGET_PER_CHARACTER, BASE_BUDGET] = [20, 500_000];

export type CopyMasker = <T extends JsonValue>(value: T, hidden?: string[]) => T;

/** Gives a function that masks these secrets wherever a value repeats them without a name. */
export function copyMasker(secrets: Iterable<string>): CopyMasker {
  const byStart = new Map<string, string[]>();
  for (const secret of new Set(secrets)) {
    if (secret.trim().length < SHORTEST_SECRET) continue;
    const start = secret.slice(0, SHORTEST_SECRET);
    if (!byStart.get(start)?.push(secret)) byStart.set(start, [secret]);
  }
  let budget = BASE_BUDGET;
  const mask = (text: string, hidden: string[]): string => {
    budget += BUDGET_PER_CHARACTER * text.length;
    const copies: Range[] = [];
    for (let at = 0; at < text.length; at++) {
      for (const secret of byStart.get(text.slice(at, at + SHORTEST_SECRET)) ?? []) {
        budget -= at + secret.length > text.length ? 1 : secret.length;
        // Only a contrived text gets this far, and masking the rest of it is the safe way out.
        if (budget < 0) return maskRanges(text, [...copies, [at, text.length]], hidden);
        if (text.startsWith(secret, at)) copies.push([at, at + secret.length]);
      }
    }
    return maskRanges(text, copies, hidden);
  };
  return (value, hidden = []) =>
    byStart.size === 0 ? value : mapTexts(value, (text) => mask(text, hidden));
}
