import { ApiProperty } from '@nestjs/swagger';
import {
  type DiffField,
  FILTER_NAMES,
  type FilterParams,
  FILTERS,
  treeOf,
} from '@auditrail/core/internal';
import { Field, type FieldOptions, invalidFields, Problem } from '@auditrail/http-kit';
import { type EntryFilter, entryFilter } from './entry-filter';
import { filterTexts, filterValues, parseFilter } from './parse-filter';
import { QueryParams } from './query-params';

/** `FilterParams` in the OpenAPI document. */
export class FilterDto {}
for (const name of FILTER_NAMES) {
  const isArray = FILTERS[name].list !== undefined;
  ApiProperty({ type: String, isArray, required: false })(FilterDto.prototype, name);
}

/** A body field that holds filter parameters. `checkedFilter` looks inside it. */
export function FilterField(options?: FieldOptions): PropertyDecorator {
  return Field(
    {
      schema: { type: FilterDto },
      accepts: (value) => typeof value === 'object' && !Array.isArray(value),
      message: 'must be an object of filter parameters, such as {"action":["delete"]}',
    },
    options,
  );
}

/**
 * A filter in the form in which it is stored. Throws a 400 that names `field` and the parameter.
 */
export function checkedFilter(sent: FilterParams, field = 'filter'): FilterParams {
  const asText = Object.entries(sent).map(([name, value]: [string, unknown]) => [
    name,
    typeof value === 'number' ? String(value) : value,
  ]);
  try {
    const params = new QueryParams(Object.fromEntries(asText) as object, FILTER_NAMES);
    parseFilter(params, 'UTC');
    return filterTexts(params);
  } catch (error) {
    if (!(error instanceof Problem) || !error.extras.errors) throw error;
    throw invalidFields(
      error.extras.errors.map((fault) => ({ ...fault, field: `${field}.${fault.field}` })),
    );
  }
}

/** Unlike `parseFilter`, this accepts `from` after `to`, which a change of time zone can cause. */
export function readStoredFilter(stored: FilterParams, timezone: string): EntryFilter {
  return entryFilter(treeOf(filterValues(new QueryParams(stored, FILTER_NAMES), timezone)));
}

/** `action=delete&user=ann`. Two filters mean the same when these are equal. */
export function filterQuery(filter: FilterParams): string {
  const pairs = FILTER_NAMES.flatMap((name) =>
    [filter[name] ?? []]
      .flat()
      .sort()
      .map((value): [string, string] => [name, value]),
  );
  return new URLSearchParams(pairs).toString();
}

export function filterDiffField<Name extends string>(
  field: Name,
  label: string,
): DiffField<Record<Name, FilterParams | null>> {
  return {
    field,
    label,
    kind: 'text',
    value: (record) => {
      const filter = record[field];
      return filter && (filterQuery(filter) || 'every entry');
    },
  };
}
