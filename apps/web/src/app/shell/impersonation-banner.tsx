import { Button, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, unwrap } from '../../shared/api/client';
import { reloadAt, useSession } from '../../shared/session/session';
import { notifyFailure } from '../../shared/ui/notify';

export function ImpersonationBanner(): ReactNode {
  const { username, impersonator, reseller_id } = useSession().user;
  const end = useMutation({
    mutationFn: () =>
      unwrap(api.POST('/api/auth/impersonate/stop')).then(() =>
        reloadAt(`/resellers/${reseller_id}`),
      ),
    onError: notifyFailure,
  });
  if (!impersonator) return null;

  return (
    <Group
      role="status"
      justify="space-between"
      gap="xs"
      px="md"
      py={8}
      bg="var(--mantine-color-yellow-light)"
    >
      <Text size="sm" flex="1 1 14rem">
        You are signed in as{' '}
        <b>
          <bdi>{username}</bdi>
        </b>
        . Everything you do is recorded under both names.
      </Text>
      <Button size="xs" variant="default" loading={end.isPending} onClick={() => end.mutate()}>
        Back to {impersonator.username}
      </Button>
    </Group>
  );
}
