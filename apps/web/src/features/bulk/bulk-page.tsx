import { Alert, Box, Modal, Stack } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck, IconSearch } from '@tabler/icons-react';
import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { ApiError } from '../../shared/api/api-error';
import { api, because, unwrap } from '../../shared/api/client';
import { Form } from '../../shared/form/form';
import { counted } from '../../shared/labels';
import { useSession } from '../../shared/session/session';
import { Notice } from '../../shared/ui/notice';
import { Card, Page } from '../../shared/ui/page';
import { EntryLink } from '../../shared/ui/values';
import { bulkFields, type BulkForm, type BulkRequest, OPERATIONS, toRequest } from './bulk-form';
import { type BulkResult, BulkSummary } from './bulk-summary';

interface Run {
  request: BulkRequest;
  /** The preview, until it is confirmed. */
  result: BulkResult;
  /** This preview replaces one that was out of date when it was confirmed. */
  renewed?: boolean;
}

function send(body: BulkRequest, reason = ''): Promise<BulkResult> {
  return unwrap(api.POST('/api/subscribers/bulk', { body, ...because(reason) }));
}

async function preview(request: BulkRequest): Promise<Run> {
  return { request, result: await send({ ...request, preview: true }) };
}

async function confirm({ request, result }: Run, reason: string): Promise<Run> {
  try {
    const { preview_token } = result;
    return { request, result: await send({ ...request, preview_token }, reason) };
  } catch (error) {
    const fields = error instanceof ApiError ? error.fieldErrors : [];
    if (!fields.some(({ field }) => field === 'preview_token')) throw error;
    return { ...(await preview(request)), renewed: true };
  }
}

export function BulkPage(): ReactNode {
  const { can } = useSession();
  const [run, setRun] = useState<Run | null>(null);
  const [opened, setOpened] = useState(false);
  const close = (): void => setOpened(false);

  return (
    <Page
      narrow
      title="Bulk Operations"
      description="Change many subscribers at once. You see a preview first, and the log gets one entry with every old and new value."
    >
      <Card>
        <Box p="md">
          <Form
            fields={bulkFields(can)}
            submit={(form: BulkForm) => preview(toRequest(form))}
            submitLabel="Preview"
            withoutReason
            onDone={(previewed) => {
              setRun(previewed);
              setOpened(true);
            }}
          />
        </Box>
      </Card>
      {run && (
        <Modal
          opened={opened}
          onClose={close}
          closeOnClickOutside={false}
          size="lg"
          title={`${run.result.audit_id ? 'Done' : 'Preview'}: ${OPERATIONS[run.request.operation].label}`}
        >
          {run.renewed && (
            <Alert color="yellow" icon={<IconAlertTriangle />} mb="md" title="Nothing was applied">
              The subscribers changed after the preview. This is a new one.
            </Alert>
          )}
          <Step run={run} onRun={setRun} onCancel={close} />
        </Modal>
      )}
    </Page>
  );
}

function Step(props: { run: Run; onRun: (run: Run) => void; onCancel: () => void }): ReactNode {
  const { request, result } = props.run;
  const { can } = useSession();
  const queryClient = useQueryClient();

  if (result.audit_id) {
    return (
      <Stack>
        <Alert color="teal" icon={<IconCircleCheck />} title={result.description}>
          {can('audit.view') && <EntryLink id={result.audit_id}>Open its audit entry</EntryLink>}
        </Alert>
        <BulkSummary result={result} />
      </Stack>
    );
  }
  if (result.succeeded + result.failed === 0) {
    return (
      <Notice icon={IconSearch} title="No subscriber matches" description="Try fewer filters." />
    );
  }
  if (result.succeeded === 0) return <BulkSummary result={result} />;
  return (
    <Form
      submit={(_, reason) => confirm(props.run, reason)}
      submitLabel={`Apply to ${counted(result.succeeded, 'subscriber')}`}
      danger={request.operation === 'delete'}
      onCancel={props.onCancel}
      onDone={(next) => {
        props.onRun(next);
        void queryClient.invalidateQueries();
      }}
    >
      <BulkSummary result={result} />
    </Form>
  );
}
