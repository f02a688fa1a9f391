import { useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { LoadError, Loading } from '../ui/notice';
import { notify } from '../ui/notify';
import type { Field, Values } from './field';
import { Form } from './form';

interface StoredFormProps<Body> {
  stored: UseQueryResult<Values>;
  fields: Field<Body>[];
  save: (body: Body, reason: string) => Promise<unknown>;
}

/** A form that sits on the page and edits values that the server holds, such as settings. */
export function StoredForm<Body>({ stored, fields, save }: StoredFormProps<Body>): ReactNode {
  const queryClient = useQueryClient();
  const { data, error, refetch } = stored;
  if (!data) return error ? <LoadError error={error} retry={refetch} /> : <Loading />;

  return (
    <Form
      // Starts afresh when its own stored values change, and not for another form's.
      key={JSON.stringify(fields.map(({ name }) => data[name]))}
      fields={fields}
      record={data}
      submit={save}
      submitLabel="Save"
      onDone={() => {
        notify('Saved your changes.');
        return queryClient.invalidateQueries();
      }}
    />
  );
}
