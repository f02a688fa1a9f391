import { NAME_PATTERN } from '@auditrail/core/internal';
import type { ExternalEvent } from '../ingesting/external-event';
import { asName, NO_VALUE, UNKNOWN_ENTITY } from './csv-cells';

/** Kinds of record that most systems have. */
const COMMON_TYPES =
  'account customer device file group invoice order payment product project role session settings ticket user';

/** The words that name a type rather than a record: the host's types, their labels, and common ones. */
export function typeNames(entities: Record<string, string> = {}): Set<string> {
  const names = [...COMMON_TYPES.split(' '), ...Object.entries(entities).flat()];
  return new Set(names.flatMap((name) => asName(name) ?? []));
}

export interface EntityClues {
  types: ReadonlySet<string>;
  /** The row is just as we export it, so the cell starts with a type. */
  exported: boolean;
  /** Another column has the record's name. */
  named: boolean;
}

/**
 * `type: name`, `type #17` or a bare type. Where in doubt the whole cell is the name of something
 * of an unknown type, which loses nothing.
 */
export function splitEntity(
  cell: string,
  { types, exported, named }: EntityClues,
): Pick<ExternalEvent, 'entity_type' | 'entity_name'> {
  if (!exported && NO_VALUE.test(cell)) return { entity_type: UNKNOWN_ENTITY, entity_name: null };
  const [, start = cell, name = null] = /^([^:#]*)(?:(?:: ?|(?=#))(.*))?$/s.exec(cell) ?? [];
  const type = asName(start);
  const isType =
    types.has(type ?? '') ||
    (exported && NAME_PATTERN.test(start.trimEnd())) ||
    (name === null ? named : /^[a-z_.-]+(?:: | ?#\d+$)/i.test(cell));
  if (type !== null && isType) return { entity_type: type, entity_name: name };
  return { entity_type: UNKNOWN_ENTITY, entity_name: cell || null };
}
