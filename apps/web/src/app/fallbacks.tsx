import { Button } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconLock, IconMapQuestion } from '@tabler/icons-react';
import { Link, Navigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { type AccessRule, useSession } from '../shared/session/session';
import { LoadError, Notice } from '../shared/ui/notice';
import { PAGES } from './pages/pages';

const homeButton = (
  <Button component={Link} to="/" variant="default">
    Go to the start page
  </Button>
);

export function FirstPage(): ReactNode {
  const { can } = useSession();
  return <Navigate replace to={PAGES.find(({ access }) => can(access))?.path ?? '/account'} />;
}

export function Guarded(props: {
  title: string;
  access: AccessRule;
  children: ReactNode;
}): ReactNode {
  const { title, access, children } = props;
  useDocumentTitle(`${title} · Auditrail`);
  if (useSession().can(access)) return children;
  const description =
    access === 'admin'
      ? 'It is for admins only.'
      : `It needs the permission ${access}, which an admin can add to your group.`;
  return (
    <Notice
      page
      icon={IconLock}
      title="You don't have access to this page"
      description={description}
    >
      {homeButton}
    </Notice>
  );
}

export function NotFound(): ReactNode {
  useDocumentTitle('Page not found · Auditrail');
  return (
    <Notice
      page
      icon={IconMapQuestion}
      title="Page not found"
      description="There is nothing at this address."
    >
      {homeButton}
    </Notice>
  );
}

export function Crashed({ error }: { error: unknown }): ReactNode {
  const cause = error instanceof Error ? error : new Error(String(error));
  return <LoadError page error={cause} retry={() => window.location.reload()} />;
}
