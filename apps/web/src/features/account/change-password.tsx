import { type ReactNode, useState } from 'react';
import { ApiError } from '../../shared/api/api-error';
import { api, type Schema, unwrap } from '../../shared/api/client';
import type { Field } from '../../shared/form/field';
import { Form } from '../../shared/form/form';
import { notify } from '../../shared/ui/notify';
import { Section } from '../../shared/ui/page';

type PasswordForm = Schema<'ChangePasswordDto'> & { repeated: string };

const FIELDS: Field<PasswordForm>[] = [
  {
    name: 'current_password',
    label: 'Current password',
    kind: 'secret',
    autoComplete: 'current-password',
    required: true,
  },
  { name: 'new_password', label: 'New password', kind: 'secret', required: true, half: true },
  { name: 'repeated', label: 'New password again', kind: 'secret', required: true, half: true },
];

async function change({ repeated, ...body }: PasswordForm): Promise<void> {
  if (repeated !== body.new_password) {
    throw new ApiError(400, 'The passwords differ.', [
      { field: 'repeated', message: 'must be the same' },
    ]);
  }
  await unwrap(api.POST('/api/auth/password', { body }));
}

export function ChangePassword(): ReactNode {
  // Each change starts an empty form.
  const [changes, setChanges] = useState(0);
  return (
    <Section title="Password" description="A new password signs you out everywhere else.">
      <Form
        key={changes}
        fields={FIELDS}
        submit={change}
        submitLabel="Change password"
        withoutReason
        onDone={() => {
          notify('Changed your password.');
          setChanges(changes + 1);
        }}
      />
    </Section>
  );
}
