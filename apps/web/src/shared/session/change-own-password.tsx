import { Button } from '@mantine/core';
import { IconKey } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useSession } from './session';

/** Stands in for the password field on one's own record: the account page asks for the old one. */
export function ChangeOwnPassword({ userId }: { userId: number }): ReactNode {
  const { user } = useSession();
  if (user.id !== userId || user.impersonator) return null;
  return (
    <Button component={Link} to="/account" variant="default" leftSection={<IconKey size={16} />}>
      Change password
    </Button>
  );
}
