import { Button, Group, Popover, Stack, Text } from '@mantine/core';
import {
  IconDownload,
  IconShield,
  IconShieldCheck,
  IconShieldHalf,
  IconShieldX,
} from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import type { CheckpointResponse, LogStatus } from '@auditrail/core/internal';
import { useAuditClient } from '../../api/audit-provider';
import { useLogStatus } from '../../api/queries';
import { Moment } from '../../entries/moment';
import { saveFile } from '../../shared/save-file';
import { ErrorLine } from '../../shared/states';
import { counted, numberText } from '../../shared/wording';
import { timeAgo } from '../../time/time-ago';

const LOOKS = {
  broken: { color: 'red', Icon: IconShieldX },
  verified: { color: 'teal', Icon: IconShieldCheck },
  partly: { color: 'yellow', Icon: IconShieldHalf },
  unverified: { color: 'gray', Icon: IconShield },
};

/** How far the log is sealed, when it was last verified, and what an outsider needs to check it. */
export function LogState(): ReactElement | null {
  const { data: status, refetch } = useLogStatus();
  if (!status) return null;
  const { last_verified: verified, problem } = status;
  const broken = problem !== null || verified?.intact === false;
  const extent = verified?.complete === false ? 'partly' : 'verified';
  const { color, Icon } = LOOKS[broken ? 'broken' : verified ? extent : 'unverified'];
  const verb = extent === 'partly' ? 'Partly verified' : 'Verified';
  const sound = verified ? `${verb} ${timeAgo(verified.at)}` : 'Not verified yet';
  return (
    <Popover
      position="bottom-start"
      shadow="md"
      width={340}
      trapFocus
      returnFocus
      onOpen={() => void refetch()}
    >
      <Popover.Target>
        <Button
          size="compact-xs"
          h={24}
          px={8}
          radius="xl"
          variant="light"
          color={color}
          leftSection={<Icon size={14} aria-hidden />}
        >
          {broken ? 'Integrity check failed' : sound}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <StateDetail status={status} />
      </Popover.Dropdown>
    </Popover>
  );
}

function StateDetail({ status }: { status: LogStatus }): ReactElement {
  const { sealed_size: size, sealed_at: sealedAt, pending, last_verified: verified } = status;
  const client = useAuditClient();
  const save = useMutation({
    mutationFn: async (what: 'checkpoint' | 'key') => {
      const head = await client.json<CheckpointResponse>('/checkpoint');
      if (what === 'key') saveFile('verifier-key.txt', new Blob([`${head.verifier_key}\n`]));
      else saveFile(`checkpoint-${head.size}.txt`, new Blob([head.checkpoint]));
    },
  });
  const download = {
    size: 'xs',
    variant: 'default',
    leftSection: <IconDownload size={14} aria-hidden />,
  };
  return (
    <Stack gap="sm">
      <Line label="Sealed up to">
        {sealedAt ? <Moment at={sealedAt} /> : 'Nothing yet'}
        {size !== null && ` · ${counted(size, 'entry', 'entries')}`}
        {!!pending && `, ${numberText(pending)} waiting`}
      </Line>
      <Line label="Last verified">
        {verified ? <Moment at={verified.at} /> : 'Never'}
        <Text inherit style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
          {status.problem ?? verified?.summary}
        </Text>
      </Line>
      <Text size="xs" c="dimmed">
        Keep a checkpoint and the key away from this server. With them, any later change to the
        history up to now can be shown.
      </Text>
      <Group gap="xs" grow>
        <Button {...download} onClick={() => save.mutate('checkpoint')}>
          Checkpoint
        </Button>
        <Button {...download} onClick={() => save.mutate('key')}>
          Verifier key
        </Button>
      </Group>
      <ErrorLine error={save.error} />
    </Stack>
  );
}

function Line({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div>
      <Text size="xs" c="dimmed">
        {label}
      </Text>
      <Text size="sm" component="div">
        {children}
      </Text>
    </div>
  );
}
