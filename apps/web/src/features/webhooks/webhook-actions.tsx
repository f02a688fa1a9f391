import { Button } from '@mantine/core';
import { IconKey, IconPlayerPlay, IconSend } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, byId, unwrap } from '../../shared/api/client';
import { FormButton } from '../../shared/form/form-button';
import { notify, notifyFailure } from '../../shared/ui/notify';
import { ShownOnce } from '../../shared/ui/shown-once';

export function showSecret({ secret }: { secret: string }): ReactNode {
  return <ShownOnce what="the signing secret" secret={secret} />;
}

export function TestButton({ id, inRow }: { id: number; inRow?: boolean }): ReactNode {
  const test = useMutation({
    mutationFn: async () => {
      const { ok, status, error } = await unwrap(
        api.POST('/api/audit/webhooks/{id}/test', byId(id)),
      );
      if (!ok) throw new Error(`The test failed: ${error}`);
      return status;
    },
    onSuccess: (status) => notify(`The receiver accepted the test, with status ${status}.`),
    onError: notifyFailure,
  });
  return (
    <Button
      variant="default"
      {...(inRow ? { size: 'compact-sm' } : { leftSection: <IconSend size={16} aria-hidden /> })}
      loading={test.isPending}
      onClick={() => test.mutate()}
    >
      Send a test
    </Button>
  );
}

export function ResumeButton({ id, inRow }: { id: number; inRow?: boolean }): ReactNode {
  return (
    <FormButton
      label="Resume"
      title="Resume the webhook"
      {...(inRow ? { look: 'row' } : { look: 'primary', icon: IconPlayerPlay })}
      explanation="Delivery goes on from the first entry that the receiver hasn't accepted. If the receiver has moved, edit the URL first."
      submit={(_, reason) =>
        unwrap(
          api.PATCH('/api/audit/webhooks/{id}', { body: { is_active: true }, ...byId(id, reason) }),
        )
      }
      done="Resumed the webhook."
    />
  );
}

export function RotateSecret({ id }: { id: number }): ReactNode {
  return (
    <FormButton
      label="New secret"
      title="Replace the signing secret"
      icon={IconKey}
      explanation="Deliveries are signed with the new secret from now on, so give it to the receiver at once."
      submit={(_, reason) =>
        unwrap(api.POST('/api/audit/webhooks/{id}/rotate-secret', byId(id, reason)))
      }
      submitLabel="Replace"
      showResult={showSecret}
      done="Replaced the signing secret."
    />
  );
}
