import {
  type ExplorerContext,
  FILTER_NAMES,
  type FilterName,
  type FilterParams,
  FILTERS,
  type GroupKey,
} from '@auditrail/core/internal';

export const FILTER_LABELS = Object.fromEntries(
  FILTER_NAMES.map((name) => [name, FILTERS[name].label]),
) as Record<FilterName, string>;

export function numberText(count: number): string {
  return count.toLocaleString('en-US');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${numberText(count)} ${count === 1 ? one : many}`;
}

export function entityLabel(reader: ExplorerContext, type: string): string {
  return reader.entities.find((entity) => entity.type === type)?.label ?? type;
}

/** A filter's value as people read it. */
export function valueLabel(
  reader: ExplorerContext,
  name: keyof FilterParams | GroupKey,
  value: string,
): string {
  return name === 'entity_type' ? entityLabel(reader, value) : value || '(empty)';
}
