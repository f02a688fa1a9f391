import { Anchor } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { type FilterName, FILTERS } from '@auditrail/core/internal';
import type { Schema } from '../api/client';

export type Filter = Schema<'FilterDto'>;

/** Where a form needs more words than the explorer does. */
const FORM_LABELS: Partial<Record<FilterName, string>> = {
  ip: 'IP or CIDR',
  q: 'Description contains',
};

export function filterLabel(name: FilterName): string {
  return FORM_LABELS[name] ?? FILTERS[name].label;
}

export function describeFilter(filter: Filter): string {
  const parts = Object.entries(filter).map(
    ([name, value]) => `${filterLabel(name as FilterName)}: ${[value].flat().join(' or ')}`,
  );
  return parts.join('; ') || 'Every entry';
}

/** The filter in words, as a link to the entries that it finds. */
export function FilterLink({ filter }: { filter: Filter }): ReactNode {
  return (
    <Anchor renderRoot={(props) => <Link {...props} to="/audit" search={filter} />}>
      {describeFilter(filter)}
    </Anchor>
  );
}
