import { Button, Skeleton, Text } from '@mantine/core';
import { useIntersection } from '@mantine/hooks';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import type { FilterParams, Group, GroupList } from '@auditrail/core/internal';
import { useRead } from '../../api/queries';
import { numberText } from '../../shared/wording';
import { useExplorer } from '../state/explorer-state';
import classes from './groups.module.css';

const NAMES_SHOWN = 6;

export function NamesTried({ address }: { address: string }): ReactElement {
  const { filter, show } = useExplorer();
  const fromHere = { ...filter, ip: [address] };
  return (
    <UsersOf path="/names-tried" params={fromHere}>
      {({ data, meta }) => (
        <>
          {data.map(({ key, count }) => (
            <span key={JSON.stringify(key)} className={classes.name}>
              <bdi>{key || '(not named)'}</bdi> <small>×{numberText(count)}</small>
            </span>
          ))}
          {meta.truncated && (
            <Button
              size="compact-xs"
              variant="subtle"
              onClick={() => show({ filter: fromHere, by: 'user' })}
            >
              All names
            </Button>
          )}
        </>
      )}
    </UsersOf>
  );
}

/** Logins from the address since its first failure, also those after the range's end. */
export function LaterLogins({
  address,
  failures,
}: {
  address: string;
  failures: Group;
}): ReactElement {
  const since = { ip: [address], from: failures.first_at };
  return (
    <UsersOf
      path="/groups"
      params={{ ...since, action: ['login'], outcome: ['success'], by: 'user' }}
    >
      {(users) =>
        users.data.length === 0 ? (
          <Text span inherit c="dimmed">
            No
          </Text>
        ) : (
          <SignedIn users={users} since={since} />
        )
      }
    </UsersOf>
  );
}

/**
 * The users who signed in. If any did so soon after a burst of failures, only they show, in red.
 */
function SignedIn({ users, since }: { users: GroupList; since: FilterParams }): ReactElement {
  const { filter, show } = useExplorer();
  const params = { ...filter, ip: since.ip, limit: NAMES_SHOWN };
  const { data: suspects, error } = useRead<GroupList>('/logins-after-bursts', params, {
    staleTime: 10_000,
  });
  if (!suspects) return <Missing error={error} />;
  const suspicious = suspects.data.length > 0;
  const { data, meta } = suspicious ? suspects : users;
  return (
    <Button
      size="compact-xs"
      h={24}
      maw={220}
      variant="light"
      color={suspicious ? 'red' : 'gray'}
      leftSection={suspicious && <IconAlertTriangle size={13} aria-hidden />}
      title={`${suspicious ? 'Soon after a burst of failures. ' : ''}Show everything from this address since its first failure`}
      onClick={() => show({ filter: since, by: undefined })}
    >
      Yes, as {data[0]?.key}
      {data.length > 1 && ` and ${data.length - 1}${meta.truncated ? '+' : ''} more`}
    </Button>
  );
}

/** Asks only once its row is in sight, since a botnet makes hundreds of rows. */
function UsersOf({
  path,
  params,
  children,
}: {
  path: string;
  params: FilterParams & { by?: 'user' };
  children: (users: GroupList) => ReactNode;
}): ReactElement {
  const { ref, entry } = useIntersection();
  const firstFew = { ...params, limit: NAMES_SHOWN };
  const { data, error } = useRead<GroupList>(path, firstFew, {
    enabled: !!entry?.isIntersecting,
    staleTime: 10_000,
  });
  return (
    <div ref={ref} className={classes.names}>
      {data ? children(data) : <Missing error={error} />}
    </div>
  );
}

function Missing({ error }: { error: Error | null }): ReactElement {
  return error ? <span title={error.message}>Couldn’t be read</span> : <Skeleton h={18} w={72} />;
}
