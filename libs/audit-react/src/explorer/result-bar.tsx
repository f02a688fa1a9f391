import { Button, CloseButton, Group, Loader, Menu, Text } from '@mantine/core';
import {
  IconCheck,
  IconChevronDown,
  IconLayoutSidebar,
  IconRefresh,
  IconStack2,
} from '@tabler/icons-react';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import {
  type FilterParams,
  GROUP_KEYS,
  LIST_FILTERS,
  SINGLE_FILTERS,
} from '@auditrail/core/internal';
import { useAuditClient } from '../api/audit-provider';
import { IconButton } from '../shared/icon-button';
import { useReader } from '../shared/reader';
import { counted, FILTER_LABELS, numberText, valueLabel } from '../shared/wording';
import classes from './explorer.module.css';
import { useExplorer } from './state/explorer-state';
import type { Entries } from './state/use-entries';
import { isNarrowed, toggled } from './state/view';

/** The range and the search text are shown in their own inputs. */
const EXACT_FILTERS = SINGLE_FILTERS.filter((name) => !['from', 'to', 'q'].includes(name));

interface ResultBarProps {
  entries: Entries;
  railOpened: boolean;
  onToggleRail: () => void;
}

export function ResultBar({ entries, railOpened, onToggleRail }: ResultBarProps): ReactElement {
  const { pages, total, exact, liveError } = entries;
  const { key } = useAuditClient();
  const queries = useQueryClient();
  const count = exact ? counted(total, 'entry', 'entries') : `${numberText(total)}+ entries`;
  return (
    <div className={classes.resultBar}>
      <IconButton
        label="Facets"
        icon={IconLayoutSidebar}
        aria-expanded={railOpened}
        onClick={onToggleRail}
      />
      <Text role="status" inherit fw={600} mr={4}>
        {pages.data && count}
      </Text>
      <FilterChips />
      <Group gap={6} ml="auto" wrap="nowrap">
        {liveError && (
          <Text role="alert" size="xs" c="var(--mantine-color-error)">
            Live updates are interrupted. {liveError.message}
          </Text>
        )}
        {pages.isFetching && <Loader size={14} aria-hidden />}
        <GroupMenu />
        <IconButton
          label="Refresh"
          icon={IconRefresh}
          onClick={() => void queries.invalidateQueries({ queryKey: key })}
        />
      </Group>
    </div>
  );
}

function FilterChips(): ReactElement {
  const { filter, narrow, clear } = useExplorer();
  const reader = useReader();
  const chip = (name: keyof FilterParams, value: string, rest?: string[]): ReactElement => (
    <span key={`${name}=${value}`} className={classes.chip}>
      {FILTER_LABELS[name]} <bdi>{valueLabel(reader, name, value)}</bdi>
      <CloseButton
        size={24}
        iconSize={14}
        c="inherit"
        variant="transparent"
        aria-label={`Remove filter ${value}`}
        onClick={() => narrow({ [name]: rest })}
      />
    </span>
  );
  return (
    <div className={classes.chips}>
      {LIST_FILTERS.flatMap((name) =>
        filter[name]?.map((value) => chip(name, value, toggled(filter[name], value))),
      )}
      {EXACT_FILTERS.map((name) => filter[name] && chip(name, filter[name]))}
      {isNarrowed(filter) && (
        <Button size="compact-xs" h={24} variant="subtle" color="gray" onClick={clear}>
          Clear all
        </Button>
      )}
    </div>
  );
}

function GroupMenu(): ReactElement {
  const { by, show } = useExplorer();
  return (
    <Menu position="bottom-end" shadow="md" width={170} withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button
          size="xs"
          variant={by ? 'light' : 'default'}
          leftSection={<IconStack2 size={15} aria-hidden />}
          rightSection={<IconChevronDown size={13} aria-hidden />}
        >
          Group by{by && `: ${FILTER_LABELS[by]}`}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {[undefined, ...GROUP_KEYS].map((key) => (
          <Menu.Item
            key={key ?? ''}
            aria-current={key === by}
            rightSection={key === by && <IconCheck size={14} aria-hidden />}
            onClick={() => show({ by: key })}
          >
            {key ? FILTER_LABELS[key] : 'No grouping'}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
