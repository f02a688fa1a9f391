import { Anchor, Button, Group as Row, Text } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Group, GroupKey, GroupList } from '@auditrail/core/internal';
import { useRead } from '../../api/queries';
import { Moment } from '../../entries/moment';
import { cssVariables } from '../../shared/css-variables';
import { useReader } from '../../shared/reader';
import { FILTER_LABELS, numberText, valueLabel } from '../../shared/wording';
import { useExplorer } from '../state/explorer-state';
import { Placeholders } from '../table/entry-table';
import { SearchFailure } from '../table/no-results';
import table from '../table/table.module.css';
import { LaterLogins, NamesTried } from './login-attempts';
import classes from './groups.module.css';

const MOST_GROUPS = 1_000;

export function GroupTable({ by }: { by: GroupKey }): ReactElement {
  const { filter, slots } = useExplorer();
  const [limit, setLimit] = useState(50);
  const query = useRead<GroupList>('/groups', { ...filter, by, limit }, { keepPrevious: true });
  if (query.isError) return <SearchFailure query={query} />;

  const groups = query.data?.data ?? [];
  const attempts = by === 'ip' && filter.action?.join() === 'login_failed';
  const headings = [
    FILTER_LABELS[by],
    'Entries',
    ...(attempts ? ['Names tried', 'Then signed in'] : []),
    'First',
    'Last',
    ...(by === 'ip' && slots.addressActions ? ['Manage'] : []),
  ];
  return (
    <div className={table.scroller}>
      {by === 'ip' && slots.addressSummary && (
        <div className={classes.summary}>{slots.addressSummary}</div>
      )}
      <table
        role="table"
        aria-label={`Groups by ${FILTER_LABELS[by]}`}
        aria-busy={query.isPending || query.isPlaceholderData}
        className={`${table.table} ${classes.groups}`}
      >
        <thead role="rowgroup">
          <tr role="row">
            {headings.map((heading) => (
              <th key={heading} role="columnheader" scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody role="rowgroup">
          {groups.map((group) => (
            <GroupRow
              key={JSON.stringify(group.key)}
              by={by}
              group={group}
              highest={groups[0]?.count ?? 1}
              attempts={attempts}
            />
          ))}
        </tbody>
      </table>
      {query.isPending && <Placeholders count={6} />}
      {query.data?.meta.truncated && (
        <Row justify="center" p="sm">
          <Text size="xs" c="dimmed">
            These are the {numberText(groups.length)} largest groups.
          </Text>
          {limit < MOST_GROUPS && (
            <Button
              size="xs"
              variant="default"
              loading={query.isFetching}
              onClick={() => setLimit(Math.min(limit * 4, MOST_GROUPS))}
            >
              Show more
            </Button>
          )}
        </Row>
      )}
    </div>
  );
}

interface GroupRowProps {
  by: GroupKey;
  group: Group;
  highest: number;
  /** The groups are failed logins by address. */
  attempts: boolean;
}

function GroupRow({ by, group, highest, attempts }: GroupRowProps): ReactElement {
  const reader = useReader();
  const { filter, slots, show } = useExplorer();
  const { key, count } = group;
  return (
    <tr role="row">
      <th role="rowheader" scope="row">
        {key === null ? (
          <Text span inherit c="dimmed">
            (none)
          </Text>
        ) : (
          <Anchor
            component="button"
            inherit
            ta="left"
            onClick={() => show({ filter: { ...filter, [by]: [key] }, by: undefined })}
          >
            <bdi>{valueLabel(reader, by, key)}</bdi>
          </Anchor>
        )}
      </th>
      <td role="cell" className={classes.count} data-wide={!attempts || undefined}>
        <div>
          <b>{numberText(count)}</b>
          <i style={cssVariables({ '--share': `${(100 * count) / highest}%` })} />
        </div>
      </td>
      {attempts && (
        <>
          <td role="cell" data-label="Names tried">
            {key && <NamesTried address={key} />}
          </td>
          <td role="cell" data-label="Then signed in">
            {key && <LaterLogins address={key} failures={group} />}
          </td>
        </>
      )}
      <td role="cell" data-label="First" className={classes.time}>
        <Moment at={group.first_at} stacked={attempts} />
      </td>
      <td role="cell" data-label="Last" className={classes.time}>
        <Moment at={group.last_at} stacked={attempts} />
      </td>
      {by === 'ip' && slots.addressActions && (
        <td role="cell" className={classes.manage}>
          {key && slots.addressActions(key)}
        </td>
      )}
    </tr>
  );
}
