import { Fieldset, Input, SimpleGrid, TagsInput, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { FILTERS, LIST_FILTERS } from '@auditrail/core/internal';
import { api, unwrap } from '../api/client';
import type { InputProps } from '../form/field';
import { type Filter, filterLabel } from './filter-summary';

/** The most used come first. */
const LISTS = [
  ...new Set(['action', 'entity_type', 'outcome', 'user', 'ip', ...LIST_FILTERS] as const),
];

/** Edits an audit filter. Parts that have no input here are kept as they are. */
export function FilterInput(props: InputProps<Filter | ''>): ReactNode {
  const { label, description, error, onChange } = props;
  const filter = props.value || {};
  const { data: context } = useQuery({
    queryKey: ['audit-context'],
    queryFn: () => unwrap(api.GET('/api/audit/context')),
  });
  const suggestions: Record<string, string[] | undefined> = {
    action: context?.actions,
    entity_type: context?.entities.map(({ type }) => type),
  };
  const set = (name: keyof Filter, value: string | string[]): void =>
    onChange({ ...filter, [name]: value.length > 0 ? value : undefined });

  return (
    <Fieldset legend={label} p="sm" pt={4}>
      <Text size="xs" c="dimmed" mb="xs">
        {description}
      </Text>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
        {LISTS.map((name) => (
          <TagsInput
            key={name}
            size="xs"
            label={filterLabel(name)}
            placeholder={filter[name]?.length ? undefined : 'Any'}
            data={suggestions[name] ?? FILTERS[name].choices}
            splitChars={FILTERS[name].list === 'repeated' ? [] : [',', ' ']}
            value={filter[name] ?? []}
            onChange={(values) => set(name, values)}
          />
        ))}
      </SimpleGrid>
      <TextInput
        mt="xs"
        size="xs"
        label={filterLabel('q')}
        placeholder="Anything"
        value={filter.q ?? ''}
        onChange={({ target }) => set('q', target.value)}
      />
      {error && (
        <Input.Error mt="xs" role="alert">
          {error}
        </Input.Error>
      )}
    </Fieldset>
  );
}
