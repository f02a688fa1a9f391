import type { AuditEntry } from '@auditrail/core/internal';

export interface Part {
  kind: 'plain' | 'arrow' | 'name' | 'old' | 'new';
  start: number;
  text: string;
}

export type Span = [start: number, end: number];

const ARROW = ' → ';

/** Cuts a description at its names and values. The parts' texts add up to it exactly. */
export function descriptionParts(
  entry: Pick<AuditEntry, 'description' | 'entity_name' | 'changes'>,
): Part[] {
  const { description, entity_name: name, changes } = entry;
  const parts: Part[] = [];
  let position = 0;
  const take = (kind: Part['kind'], length: number): void => {
    if (length > 0)
      parts.push({ kind, start: position, text: description.slice(position, position + length) });
    position += length;
  };
  // Plain text is split at arrows too, so that right-to-left text can't swap their two sides.
  const takePlain = (end: number): void =>
    description
      .slice(position, end)
      .split(ARROW)
      .forEach((text, index) => {
        if (index > 0) take('arrow', ARROW.length);
        take('plain', text.length);
      });

  const quoted = name ? description.indexOf(`"${name}"`) : -1;
  if (name && quoted >= 0 && !description.slice(0, quoted).includes(ARROW)) {
    takePlain(quoted + 1);
    take('name', name.length);
  }
  for (const { label, old_text: before, new_text: after } of changes) {
    const found = description.indexOf(`${label}: ${before}${ARROW}${after}`, position);
    if (found < 0) continue;
    takePlain(found + label.length + 2);
    take('old', before.length);
    take('arrow', ARROW.length);
    take('new', after.length);
  }
  takePlain(description.length);
  return parts;
}

/** Where `search` occurs in `text`, literally and in any case. */
export function findMatches(text: string, search: string | undefined): Span[] {
  if (!search) return [];
  const pattern = new RegExp(search.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'), 'giu');
  return [...text.matchAll(pattern)].map((match) => [match.index, match.index + match[0].length]);
}
