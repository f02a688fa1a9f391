import { Tooltip } from '@mantine/core';
import type { ReactElement } from 'react';
import { type AuditEntry, OWN_SOURCE } from '@auditrail/core/internal';
import { ActionBadge } from './action-badge';
import { clientName } from './client-name';
import classes from './entries.module.css';

interface CellProps {
  entry: AuditEntry;
}

function Absent(): ReactElement {
  return <span className={classes.note}>—</span>;
}

export function UserCell({ entry }: CellProps): ReactElement {
  const { username, user_type: type, impersonator, api_key: apiKey, source } = entry;
  const flag = `${classes.note} ${classes.flag}`;
  return (
    <>
      {username === null ? (
        <Absent />
      ) : (
        <span className={classes.main} title={username}>
          <bdi>{username}</bdi>
        </span>
      )}{' '}
      {type && <span className={classes.note}>{type}</span>}{' '}
      {impersonator && (
        <span className={flag}>
          via <bdi>{impersonator.username}</bdi>
        </span>
      )}{' '}
      {apiKey && (
        <span className={flag} title={apiKey.name}>
          API key <bdi>{apiKey.name}</bdi>
        </span>
      )}{' '}
      {source !== OWN_SOURCE && (
        <span className={flag} title={`Reported by ${source}`}>
          from <bdi>{source}</bdi>
        </span>
      )}
    </>
  );
}

export function ActionCell({ entry }: CellProps): ReactElement {
  const { outcome, action, bulk } = entry;
  // The badge of a `login_failed` already says that it failed.
  const flagged = outcome === 'denied' || (outcome === 'failure' && action !== 'login_failed');
  return (
    <>
      <ActionBadge entry={entry} />{' '}
      {flagged && <span className={`${classes.note} ${classes.flag}`}>{outcome}</span>}
      {!flagged && bulk && <span className={classes.note}>{bulk.operation}</span>}
    </>
  );
}

export function EntityCell({ entry }: CellProps): ReactElement {
  const { entity_type: type, entity_name: name } = entry;
  if (!name) return <span className={classes.main}>{type}</span>;
  return (
    <div className={classes.upsideDown}>
      <span className={classes.note}>{type}</span>{' '}
      <span className={classes.main} title={name}>
        <bdi>{name}</bdi>
      </span>
    </div>
  );
}

export function AddressCell({ entry: { ip_address: address } }: CellProps): ReactElement {
  if (!address) return <Absent />;
  // An IPv6 address may need two lines, and should break between its groups.
  return (
    <span className={address.includes(':') ? classes.longAddress : undefined}>
      {address.split(/(?<=:)(?!:)/).flatMap((group, index) => [group, <wbr key={index} />])}
    </span>
  );
}

export function ClientCell({ entry }: CellProps): ReactElement {
  if (!entry.user_agent) return <Absent />;
  const { name, system } = clientName(entry.user_agent);
  return (
    <Tooltip
      label={entry.user_agent}
      multiline
      maw={380}
      fz="xs"
      openDelay={200}
      position="top-end"
      style={{ overflowWrap: 'anywhere' }}
    >
      <div>
        <span className={classes.main}>{name}</span> <span className={classes.note}>{system}</span>
      </div>
    </Tooltip>
  );
}
