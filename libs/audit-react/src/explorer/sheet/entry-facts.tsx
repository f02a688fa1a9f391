import { IconFilter } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import type { AuditEntry, Change, FilterParams } from '@auditrail/core/internal';
import { toQueryString } from '../../api/query-string';
import { clientName } from '../../entries/client-name';
import { InUtc } from '../../entries/moment';
import { HostLink } from '../../shared/host-link';
import { CopyIcon, IconButton } from '../../shared/icon-button';
import { useReader } from '../../shared/reader';
import { entityLabel } from '../../shared/wording';
import { rangeIncluding } from '../../time/date-range';
import { wallText } from '../../time/zoned-time';
import { useExplorer } from '../state/explorer-state';
import classes from './sheet.module.css';

interface Fact {
  label: string;
  /** The text to copy, which is also displayed unless `shown` is set. An empty fact is left out. */
  value: string | null | undefined;
  shown?: ReactNode;
  /** Follows the value, dimmed. */
  aside?: ReactNode;
  below?: ReactNode;
  filter?: FilterParams;
}

/** Narrows the log, keeping in sight an entry that was opened from outside the date range. */
function useFilterBy(entry: AuditEntry): (filter: FilterParams) => void {
  const { filter: current, narrow } = useExplorer();
  const { timezone } = useReader();
  return (filter) => narrow({ ...rangeIncluding(current, entry.created_at, timezone), ...filter });
}

export function ChangeTools({
  entry,
  change,
}: {
  entry: AuditEntry;
  change: Change;
}): ReactElement {
  const filterBy = useFilterBy(entry);
  const { label, old_text: before, new_text: after } = change;
  // Only the description is searched, and that of a create or a delete names no fields.
  const q = [`${label}:`, `${label} changed`].find((text) => entry.description.includes(text));
  const text = change.old === null ? after : change.new === null ? before : `${before} → ${after}`;
  return (
    <>
      {q && (
        <IconButton
          size={24}
          label={`Filter by this: changes to ${label}`}
          icon={IconFilter}
          onClick={() => filterBy({ q })}
        />
      )}
      <CopyIcon size={24} label={`Copy: ${label}`} text={text} />
    </>
  );
}

export function EntryFacts({ entry }: { entry: AuditEntry }): ReactElement {
  const filterBy = useFilterBy(entry);
  return (
    <dl className={classes.facts}>
      {useFacts(entry).map(({ label, value, shown, aside, below, filter }) =>
        value ? (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              <div>
                <bdi>{shown ?? value}</bdi> {aside && <small>{aside}</small>}
                {below && <div className={classes.below}>{below}</div>}
              </div>
              <span className={classes.tools}>
                {filter && (
                  <IconButton
                    size={24}
                    label={`Filter by this: ${label}`}
                    icon={IconFilter}
                    onClick={() => filterBy(filter)}
                  />
                )}
                <CopyIcon size={24} label={`Copy: ${label}`} text={value} />
              </span>
            </dd>
          </div>
        ) : null,
      )}
    </dl>
  );
}

function useFacts(entry: AuditEntry): Fact[] {
  const reader = useReader();
  const { slots } = useExplorer();
  const {
    entity_type: type,
    entity_id: entityId,
    ip_address: ip,
    user_agent: agent,
    request,
  } = entry;
  const name = entry.entity_name ?? entityId;
  const url = entityId !== null && slots.recordUrl?.(type, entityId);
  const late = Math.abs(Date.parse(entry.recorded_at) - Date.parse(entry.created_at)) > 1_000;
  const listed = (
    label: string,
    by: keyof FilterParams,
    value: string | null | undefined,
  ): Fact => ({ label, value, filter: { [by]: [value] } });
  const client = agent ? Object.values(clientName(agent)).filter(Boolean).join(' on ') : null;

  return [
    {
      label: 'Time',
      value: entry.created_at,
      shown: wallText(reader.timezone, entry.created_at),
      aside: reader.timezone,
      below: reader.timezone !== 'UTC' && <InUtc at={entry.created_at} />,
    },
    {
      label: 'Recorded',
      value: late ? entry.recorded_at : null,
      shown: wallText(reader.timezone, entry.recorded_at),
    },
    { ...listed('User', 'user', entry.username), aside: entry.user_type },
    {
      label: 'User ID',
      value: entry.user_id?.toString(),
      filter: { user_id: entry.user_id?.toString() },
    },
    listed('Impersonator', 'user', entry.impersonator?.username),
    { label: 'API key', value: entry.api_key?.name },
    { label: 'Session', value: entry.context?.session },
    listed('Action', 'action', entry.action),
    listed('Outcome', 'outcome', entry.outcome),
    { ...listed('Entity type', 'entity_type', type), shown: entityLabel(reader, type) },
    {
      label: 'Entity',
      value: name,
      shown: url ? (
        <HostLink href={url} inherit underline="always">
          {name}
        </HostLink>
      ) : undefined,
      aside: entityId && entry.entity_name && `#${entityId}`,
      filter:
        entityId === null ? { q: name ?? undefined } : { entity_type: [type], entity_id: entityId },
    },
    { ...listed('IP', 'ip', ip), below: ip && slots.addressActions?.(ip) },
    { label: 'User-agent', value: agent, shown: client, below: client !== agent && agent },
    {
      label: 'Request',
      value: request && `${request.method} ${request.path}`,
      below: request && toQueryString(request.params),
    },
    { label: 'Request ID', value: request?.id, filter: { request_id: request?.id } },
    listed('Source', 'source', entry.source),
    { label: 'External ID', value: entry.external_id },
  ];
}
