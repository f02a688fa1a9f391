import { Badge, Button, Group, Text } from '@mantine/core';
import { IconBan } from '@tabler/icons-react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { api, unwrap } from '../../shared/api/client';
import { notify, notifyFailure } from '../../shared/ui/notify';
import { fetchSettings, useSettings } from './use-settings';

export default function DenyAddress({ address }: { address: string }): ReactElement | null {
  const queryClient = useQueryClient();
  const { data: settings } = useSettings();
  const [asking, setAsking] = useState(false);
  const deny = useMutation({
    mutationFn: async () => {
      // The list is saved whole, so start from what is stored now and not from the cache.
      const { ip_denylist: list } = await fetchSettings();
      return unwrap(api.PATCH('/api/settings', { body: { ip_denylist: [...list, address] } }));
    },
    onSuccess: (saved) => {
      queryClient.setQueryData(['settings'], saved);
      notify(`${address} is on the deny-list`);
    },
    onError: notifyFailure,
    onSettled: () => setAsking(false),
  });

  if (!settings) return null;
  const icon = <IconBan size={13} aria-hidden />;
  if (settings.ip_denylist.includes(address)) {
    return (
      <Badge color="gray" h={24} miw="max-content" leftSection={icon}>
        On the deny-list
      </Badge>
    );
  }
  const small = { size: 'compact-xs', h: 24, variant: 'default' };
  if (!asking) {
    return (
      <Button {...small} leftSection={icon} onClick={() => setAsking(true)}>
        Add to deny-list
      </Button>
    );
  }
  return (
    <Group gap={6} wrap="nowrap">
      <Text size="xs">Block it?</Text>
      <Button
        {...small}
        variant="filled"
        color="red"
        aria-label={`Block ${address}`}
        loading={deny.isPending}
        onClick={() => deny.mutate()}
      >
        Block
      </Button>
      <Button {...small} autoFocus onClick={() => setAsking(false)}>
        Cancel
      </Button>
    </Group>
  );
}
