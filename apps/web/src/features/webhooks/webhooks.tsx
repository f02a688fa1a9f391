import { Text } from '@mantine/core';
import { IconWebhook } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { FilterInput } from '../../shared/audit-filter/filter-input';
import { FilterLink } from '../../shared/audit-filter/filter-summary';
import { counted } from '../../shared/labels';
import { IS_ACTIVE } from '../../shared/resource/common-fields';
import { resourcePages } from '../../shared/resource/resource-pages';
import { buttonsColumn } from '../../shared/table/rows-table';
import { Mono, Status, Time } from '../../shared/ui/values';
import { ResumeButton, RotateSecret, showSecret, TestButton } from './webhook-actions';
import { type Webhook, webhooks } from './webhooks-api';

function status({ is_active, failures }: Webhook): ReactNode {
  return <Status value={!is_active ? 'paused' : failures > 0 ? 'failing' : 'active'} />;
}

function lag({ lag: entries, lag_seconds: seconds }: Webhook): string {
  if (entries === 0) return 'Up to date';
  const age =
    seconds < 120
      ? `${Math.round(seconds)} s`
      : seconds < 7_200
        ? `${Math.round(seconds / 60)} min`
        : `${Math.round(seconds / 3_600)} h`;
  return `${counted(entries, 'entry', 'entries')}, ${age}`;
}

function lastError({ last_error }: Webhook): ReactNode {
  return (
    last_error && (
      <Text span inherit c="red">
        {last_error}
      </Text>
    )
  );
}

export const { List, Record } = resourcePages(webhooks, {
  entityType: 'webhook',
  title: 'Webhooks',
  noun: 'webhook',
  description:
    'Send entries and checkpoints to a SIEM or another receiver: signed, in order, at least once.',
  icon: IconWebhook,
  refreshEveryMs: 5_000,
  columns: [
    { header: 'Name', cell: (row) => row.name, wrap: true },
    { header: 'Status', cell: status },
    { header: 'Lag', cell: lag, wrap: true },
    { header: 'Last delivery', cell: (row) => <Time value={row.last_delivered_at} />, from: 'lg' },
    { header: 'Last error', cell: lastError, from: 'sm', wrap: true },
    {
      ...buttonsColumn(({ id, is_active }: Webhook) =>
        is_active ? <TestButton id={id} inRow /> : <ResumeButton id={id} inRow />,
      ),
      from: 'sm',
    },
  ],
  fields: [
    { name: 'url', label: 'URL', placeholder: 'https://', required: true },
    { name: 'name', label: 'Name', placeholder: "The URL's host", only: 'create', half: true },
    { name: 'name', label: 'Name', required: true, only: 'edit' },
    {
      name: 'start',
      label: 'Start with',
      kind: 'select',
      options: [
        { value: 'now', label: 'The next entry' },
        { value: 'beginning', label: 'The first entry of the log' },
      ],
      initial: 'now',
      required: true,
      only: 'create',
      half: true,
    },
    { name: 'send_entries', label: 'Send entries', kind: 'switch', initial: true },
    {
      name: 'filter',
      label: 'Filter',
      description: 'The entries to send.',
      kind: 'custom',
      render: (props) => <FilterInput {...props} />,
      when: ({ send_entries }) => send_entries === true,
    },
    {
      name: 'send_checkpoints',
      label: 'Send checkpoints',
      description: 'A copy kept elsewhere shows if the log is ever rewritten.',
      kind: 'switch',
    },
    IS_ACTIVE,
  ],
  showCreated: showSecret,
  nameOf: (row) => row.name,
  badge: status,
  details: (row) => [
    ['URL', <Mono>{row.url}</Mono>],
    ['Entries', row.send_entries ? <FilterLink filter={row.filter} /> : 'Not sent'],
    ['Checkpoints', row.send_checkpoints ? 'Sent' : 'Not sent'],
    ['Lag', lag(row)],
    ['Last delivery', <Time value={row.last_delivered_at} />],
    ['Last error', lastError(row)],
    ['Failures in a row', row.failures],
    ['Sent in short form', counted(row.shortened, 'entry', 'entries')],
    ['Next attempt', <Time value={row.next_attempt_at} />],
  ],
  actions: ({ id, is_active }) => (
    <>
      {!is_active && <ResumeButton id={id} />}
      <TestButton id={id} />
      <RotateSecret id={id} />
    </>
  ),
});
