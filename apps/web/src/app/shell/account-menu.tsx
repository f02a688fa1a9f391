import { Avatar, Box, Group, Menu, Text, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconLogout, IconUserCircle } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { api, unwrap } from '../../shared/api/client';
import { humanise } from '../../shared/labels';
import { reloadAt, useSession } from '../../shared/session/session';
import { notifyFailure } from '../../shared/ui/notify';

export function AccountMenu(): ReactNode {
  const { user } = useSession();
  const signOut = useMutation({
    mutationFn: () => unwrap(api.POST('/api/auth/logout')).then(() => reloadAt('/')),
    onError: notifyFailure,
  });

  return (
    <Menu position="bottom-end" width={200}>
      <Menu.Target>
        <UnstyledButton aria-label={`Account menu: ${user.username}`} ml={4}>
          <Group gap={8} wrap="nowrap">
            <Avatar size={30} color="indigo" aria-hidden>
              {[...user.username][0]?.toUpperCase()}
            </Avatar>
            <Box visibleFrom="xs" maw={160}>
              <Text size="sm" fw={500} lh={1.2} truncate>
                {user.username}
              </Text>
              <Text size="xs" c="dimmed" lh={1.2}>
                {humanise(user.user_type)}
              </Text>
            </Box>
            <IconChevronDown size={14} aria-hidden />
          </Group>
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item component={Link} to="/account" leftSection={<IconUserCircle size={16} />}>
          Your account
        </Menu.Item>
        <Menu.Item leftSection={<IconLogout size={16} />} onClick={() => signOut.mutate()}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
