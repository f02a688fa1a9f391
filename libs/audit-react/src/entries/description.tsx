import { type ReactElement, type ReactNode } from 'react';
import { type AuditEntry, cleanDescription } from '@auditrail/core/internal';
import { descriptionParts, findMatches, type Part, type Span } from './description-parts';
import classes from './entries.module.css';
import { toldApart } from './told-apart';

const ELEMENTS = { plain: 'span', arrow: 'span', name: 'bdi', old: 'del', new: 'ins' } as const;

/** Each value is isolated, so that right-to-left text can't reorder `old → new`. */
export function Description({
  entry,
  search,
}: {
  entry: AuditEntry;
  search?: string;
}): ReactElement {
  const description = cleanDescription(entry.description, entry.changes);
  const shown = { ...entry, description, changes: entry.changes.map(toldApart) };
  const matches = findMatches(description, search);
  return (
    <span dir="ltr" className={classes.description}>
      {descriptionParts(shown).map((part) => {
        const Element = ELEMENTS[part.kind];
        return (
          <Element key={part.start} className={staysWhole(part) ? classes.whole : undefined}>
            {highlighted(part, matches)}
          </Element>
        );
      })}
    </span>
  );
}

/** No line breaks at an arrow or within a short value, such as a date. */
function staysWhole({ kind, text }: Part): boolean {
  return kind !== 'plain' && /^.{1,12}$/.test(text);
}

function highlighted({ start, text }: Part, matches: Span[]): ReactNode[] {
  const pieces: ReactNode[] = [];
  let position = 0;
  for (const match of matches) {
    const [from, to] = [Math.max(match[0] - start, 0), Math.min(match[1] - start, text.length)];
    if (from >= to) continue;
    pieces.push(text.slice(position, from), <mark key={from}>{text.slice(from, to)}</mark>);
    position = to;
  }
  return [...pieces, text.slice(position)];
}
