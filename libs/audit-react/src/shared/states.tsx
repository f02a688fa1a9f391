import { Button, Center, Group, Loader, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { RequestError } from '../api/audit-client';

export function Waiting(): ReactElement {
  return (
    <Center h="100%" mih={96} role="status" aria-label="Loading">
      <Loader size="sm" />
    </Center>
  );
}

interface MessageProps {
  icon: ReactNode;
  title: string;
  text?: ReactNode;
  failed?: boolean;
  /** Buttons that offer a next step. */
  children?: ReactNode;
}

/** An empty or failed state, shown in place of the content. */
export function Message({ icon, title, text, failed, children }: MessageProps): ReactElement {
  return (
    <Stack align="center" gap={4} px="md" py={48} ta="center" role={failed ? 'alert' : 'status'}>
      <ThemeIcon
        variant="light"
        color={failed ? 'red' : 'gray'}
        size={44}
        radius="xl"
        mb={8}
        aria-hidden
      >
        {icon}
      </ThemeIcon>
      <Text fw={600}>{title}</Text>
      <Text size="sm" c="dimmed" maw={440} style={{ overflowWrap: 'anywhere' }}>
        {text}
      </Text>
      <Group gap="xs" mt="sm" justify="center">
        {children}
      </Group>
    </Stack>
  );
}

interface FailureProps {
  query: { error: Error | null; refetch: () => unknown };
  title: string;
  children?: ReactNode;
}

export function Failure({ query, title, children }: FailureProps): ReactElement {
  const { error } = query;
  const final = error instanceof RequestError && [400, 403, 404].includes(error.status);
  return (
    <Message failed icon={<IconAlertTriangle size={22} />} title={title} text={error?.message}>
      {!final && (
        <Button variant="default" size="xs" onClick={() => void query.refetch()}>
          Try again
        </Button>
      )}
      {children}
    </Message>
  );
}

/** An error message to show beside the control that caused it. */
export function ErrorLine({ error }: { error: Error | null }): ReactElement | null {
  return (
    error && (
      <Text
        role="alert"
        size="sm"
        c="var(--mantine-color-error)"
        style={{ overflowWrap: 'anywhere' }}
      >
        {error.message}
      </Text>
    )
  );
}

interface MoreProps {
  pages: { hasNextPage: boolean; isFetchingNextPage: boolean; fetchNextPage: () => unknown };
  children: string;
}

export function MoreButton({ pages, children }: MoreProps): ReactElement | null {
  if (!pages.hasNextPage) return null;
  return (
    <Button
      variant="default"
      size="xs"
      mt="xs"
      loading={pages.isFetchingNextPage}
      onClick={() => void pages.fetchNextPage()}
    >
      {children}
    </Button>
  );
}
