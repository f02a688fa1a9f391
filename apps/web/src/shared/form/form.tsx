import { Box, Button, Group, Stack, TextInput, Title } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { Fragment, type ReactNode, useRef, useState } from 'react';
import { ApiError } from '../api/api-error';
import { useSession } from '../session/session';
import { ErrorAlert } from '../ui/notice';
import type { Field, Values } from './field';
import { FieldInput } from './field-input';
import { bodyOf, initialValues, toApiValue } from './form-values';
import classes from './form.module.css';

export interface FormProps<Body, Result> {
  fields?: readonly Field<Body>[];
  /** Makes it an edit: the fields start from this, and only changed ones are sent. */
  record?: object;
  submit: (body: Body, reason: string) => Promise<Result>;
  submitLabel: string;
  danger?: boolean;
  /** For a form that leaves no audit entry, or none that a reason would help. */
  withoutReason?: boolean;
  onDone?: (result: Result) => unknown;
  onCancel?: () => void;
  /** Goes above the fields. */
  children?: ReactNode;
}

export function Form<Body, Result>(props: FormProps<Body, Result>): ReactNode {
  const { submit, submitLabel, danger, withoutReason, onDone, onCancel, children } = props;
  const record = props.record as Values | undefined;
  const fields = ((props.fields ?? []) as readonly Field[]).filter(
    ({ only }) => only !== (record ? 'create' : 'edit'),
  );
  const element = useRef<HTMLFormElement>(null);
  // Fixed at opening: a refetch of the record must not make untouched fields look changed.
  const [before] = useState(() => initialValues(fields, record));
  const [reason, setReason] = useState('');
  const form = useForm({ initialValues: before });
  const { user } = useSession();
  const shown = fields.filter(({ when }) => when?.({ ...record, ...form.values }, user) ?? true);
  const body = bodyOf(shown, form.values, record && before);
  const isChanged = !record || Object.keys(body).length > 0;

  const showErrors = (errors: [name: string, message: string][]): void => {
    form.setErrors(Object.fromEntries(errors));
    requestAnimationFrame(() =>
      element.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(),
    );
  };
  const save = useMutation({
    mutationFn: () => submit(body as Body, reason),
    onSuccess: (result) => onDone?.(result),
    onError: (error) => showErrors(errorsByField(error, shown)),
  });
  const onSubmit = (): void => {
    const missing = shown.filter((field) => isMissing(field, form.values, !!record));
    showErrors(missing.map(({ name, label }) => [name, `${label} is required`]));
    if (missing.length === 0 && !save.isPending) save.mutate();
  };

  return (
    <form
      ref={element}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // A half-typed date has no value, and would be saved as an empty one.
        const unfinished = [...event.currentTarget.querySelectorAll('input')].find(
          ({ validity }) => validity.badInput,
        );
        if (unfinished) unfinished.reportValidity();
        else onSubmit();
      }}
    >
      <Stack>
        {children}
        <div className={classes.fields}>
          {shown.map((field, index) => (
            <Fragment key={`${field.name} ${field.label}`}>
              {field.heading && (
                <Title order={2} fz="sm" className={classes.heading}>
                  {field.heading}
                </Title>
              )}
              <div data-half={field.half || undefined}>
                <FieldInput
                  field={field}
                  isFirst={index === 0}
                  record={record}
                  value={form.values[field.name]}
                  error={form.errors[field.name]}
                  onChange={(value) => {
                    form.setFieldValue(field.name, value);
                    if (field.resets) form.setFieldValue(field.resets, '');
                  }}
                />
              </div>
            </Fragment>
          ))}
          {!withoutReason && (isChanged || onCancel) && (
            <TextInput
              data-autofocus={shown.length === 0 || undefined}
              label="Reason"
              placeholder="Optional; kept in the audit log"
              dir="auto"
              autoComplete="off"
              maxLength={500}
              value={reason}
              onChange={({ target }) => setReason(target.value)}
            />
          )}
        </div>
        <Group justify="flex-end" gap="xs" className={classes.buttons}>
          {save.error && errorsByField(save.error, shown).length === 0 && (
            <Box w="100%">
              <ErrorAlert message={save.error.message} />
            </Box>
          )}
          {onCancel && (
            <Button variant="default" onClick={onCancel}>
              Cancel
            </Button>
          )}
          <Button
            type="submit"
            color={danger ? 'red' : undefined}
            loading={save.isPending}
            disabled={!isChanged}
          >
            {submitLabel}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

function isMissing(field: Field, values: Values, editing: boolean): boolean {
  if (!field.required || (editing && field.kind === 'secret')) return false;
  return toApiValue(field, values[field.name]) === null;
}

/** The server's messages continue a field's name; `filter.ip` belongs to the field `filter`. */
function errorsByField(error: Error, fields: readonly Field[]): [name: string, message: string][] {
  const errors = error instanceof ApiError ? error.fieldErrors : [];
  return errors.flatMap(({ field: path, message }) => {
    const [name, ...inner] = path.split(/[.[\]]+/).filter((part) => !/^\d*$/.test(part));
    const field = fields.find((candidate) => candidate.name === name);
    return field ? [[field.name, [field.label, ...inner, message].join(' ')]] : [];
  });
}
