import { Button, Modal, Stack, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import type { TablerIcon } from '@tabler/icons-react';
import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { type AccessRule, useSession } from '../session/session';
import { notify } from '../ui/notify';
import { Form, type FormProps } from './form';

export interface FormButtonProps<Body, Result> extends Omit<
  FormProps<Body, Result>,
  'submitLabel' | 'onCancel'
> {
  label: string;
  title: string;
  /** The button is left out for those who don't meet this. */
  access?: AccessRule;
  icon?: TablerIcon;
  look?: 'primary' | 'row';
  /** The button's label by default. */
  submitLabel?: string;
  explanation?: ReactNode;
  /** The confirmation to show afterwards. */
  done?: string;
  /** Keeps the dialog open on the answer, for a secret that is shown once. */
  showResult?: (result: Result) => ReactNode;
}

const LOOKS = {
  plain: { variant: 'default' },
  primary: { variant: 'filled' },
  row: { variant: 'default', size: 'compact-sm' },
};

/** A button that opens a form in a dialog. Every change but a setting's goes through one. */
export function FormButton<Body, Result>(props: FormButtonProps<Body, Result>): ReactNode {
  const {
    label,
    title,
    access,
    icon: Icon,
    look,
    explanation,
    done,
    showResult,
    onDone,
    children,
    ...form
  } = props;
  const { can } = useSession();
  const queryClient = useQueryClient();
  const onPhone = useMediaQuery('(max-width: 36em)');
  const [opened, setOpened] = useState(false);
  const [answer, setAnswer] = useState<{ result: Result } | null>(null);
  if (access && !can(access)) return null;

  const finish = async (result: Result): Promise<void> => {
    setOpened(false);
    if (done) notify(done);
    await onDone?.(result);
    // One change can show in many places: names in other lists, history, permissions.
    void queryClient.invalidateQueries();
  };
  const reveal = (result: Result): void => {
    setAnswer({ result });
    // Even if the dialog was closed while waiting: the secret won't come again.
    setOpened(true);
  };
  const close = (): void => (answer ? void finish(answer.result) : setOpened(false));
  const long = (form.fields?.length ?? 0) > 4 || form.fields?.some(({ kind }) => kind === 'custom');

  return (
    <>
      <Button
        {...LOOKS[look ?? 'plain']}
        c={form.danger ? 'red' : undefined}
        leftSection={Icon && <Icon size={16} aria-hidden />}
        onClick={() => {
          setAnswer(null);
          setOpened(true);
        }}
      >
        {label}
      </Button>
      <Modal
        opened={opened}
        onClose={close}
        title={title}
        size={long ? 'lg' : 'md'}
        fullScreen={long && onPhone}
        radius={long && onPhone ? 0 : 'lg'}
        closeOnClickOutside={false}
        closeOnEscape={!answer}
      >
        {answer ? (
          <Stack gap="sm">
            {showResult?.(answer.result)}
            <Button onClick={close}>Done</Button>
          </Stack>
        ) : (
          <Form
            {...form}
            submitLabel={form.submitLabel ?? label}
            onCancel={close}
            onDone={(result) => (showResult ? reveal : finish)(result)}
          >
            {explanation && <Text size="sm">{explanation}</Text>}
            {children}
          </Form>
        )}
      </Modal>
    </>
  );
}
