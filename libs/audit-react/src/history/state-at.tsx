import { Alert, CloseButton, Group, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { EntityState } from '@auditrail/core/internal';
import { useRead } from '../api/queries';
import table from '../entries/entries.module.css';
import { Moment } from '../entries/moment';
import { useReader } from '../shared/reader';
import { ErrorLine, Waiting } from '../shared/states';

export interface RecordKey {
  entity_type: string;
  entity_id: string;
}

const STATUS_TEXTS: Record<EntityState['status'], string | null> = {
  present: null,
  deleted: 'It had been deleted by then. These were its last values.',
  not_created: 'It had not been created yet.',
  unknown: 'The log that you can see says nothing of it up to then.',
};

/** A record's audited fields as they were at a moment. */
export function StateAt({
  record,
  at,
  onClose,
}: {
  record: RecordKey;
  at: string;
  onClose?: () => void;
}): ReactElement {
  const { scoped } = useReader();
  const { data: state, error } = useRead<EntityState>('/state', { ...record, at });
  if (!state) return error ? <ErrorLine error={error} /> : <Waiting />;
  return (
    <Stack gap={6} role="group" aria-label="Past state">
      <Group justify="space-between">
        <Text inherit fw={600}>
          {state.complete ? 'State' : 'Partial state'} at <Moment at={at} />
        </Text>
        {onClose && <CloseButton size="sm" aria-label="Hide the state" onClick={onClose} />}
      </Group>
      {STATUS_TEXTS[state.status]}
      {!state.complete && state.fields.length > 0 && (
        <Alert
          color="yellow"
          py={6}
          px="sm"
          role="note"
          styles={{ message: { fontSize: 'inherit' } }}
        >
          {scoped
            ? 'You see only part of this history, so values may be missing or may have been changed by someone outside your scope.'
            : 'The log doesn’t reach back to its creation, or the record was changed without an entry, so values may be missing or out of date.'}
        </Alert>
      )}
      {state.fields.length > 0 && (
        <table className={table.changes} aria-label="Fields">
          <thead>
            <tr>
              <th scope="col">Field</th>
              <th scope="col">Value</th>
              <th scope="col">Since</th>
            </tr>
          </thead>
          <tbody>
            {state.fields.map(({ field, label, text, changed_at: since }) => (
              <tr key={field}>
                <th scope="row">{label}</th>
                <td>
                  <bdi>{text}</bdi>
                </td>
                <td>
                  <Text span size="xs" c="dimmed">
                    <Moment at={since} />
                  </Text>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Stack>
  );
}
