import { Drawer, Group } from '@mantine/core';
import { IconChevronDown, IconChevronUp, IconLink } from '@tabler/icons-react';
import { type KeyboardEvent, lazy, type ReactElement, Suspense, useEffect } from 'react';
import type { AuditEntry } from '@auditrail/core/internal';
import { useRead } from '../../api/queries';
import { CopyIcon, IconButton } from '../../shared/icon-button';
import { Failure, Waiting } from '../../shared/states';
import { useExplorer } from '../state/explorer-state';
import type { Entries } from '../state/use-entries';
import { isBareKey } from '../toolbar/shortcuts';

const EntryDetail = lazy(() => import('./entry-detail'));
const STEPS: Record<string, number> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };

/** The open entry, which need not be among the loaded rows. */
export function EntrySheet({ entries: { rows } }: { entries: Entries }): ReactElement | null {
  const { entry: id, show, entryUrl } = useExplorer();
  const index = rows.findIndex((row) => row.id === id);
  const fetched = useRead<AuditEntry>(`/${id}`, {}, { enabled: id !== undefined && index < 0 });
  if (id === undefined) return null;

  const entry = rows[index] ?? fetched.data;
  const neighbour = (step: number): string | undefined =>
    index < 0 ? undefined : rows[index + step]?.id;
  const go = (step: number): void => {
    if (neighbour(step)) show({ entry: neighbour(step) }, { replace: true });
  };
  const press = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (step === undefined || index < 0 || !isBareKey(event)) return;
    event.preventDefault();
    go(step);
  };

  return (
    <Drawer.Root
      opened
      onClose={() => show({ entry: undefined })}
      position="right"
      size={600}
      returnFocus={false}
      onKeyDown={press}
    >
      <Drawer.Overlay backgroundOpacity={0.15} />
      <Drawer.Content aria-describedby={undefined}>
        <Drawer.Header
          role="none"
          mih={52}
          py={0}
          px="lg"
          style={{ borderBottom: '1px solid var(--audit-border)' }}
        >
          <Drawer.Title fw={600}>Entry {id}</Drawer.Title>
          <Group gap={4} wrap="nowrap">
            <IconButton
              label="Previous entry"
              icon={IconChevronUp}
              disabled={!neighbour(-1)}
              onClick={() => go(-1)}
            />
            <IconButton
              label="Next entry"
              icon={IconChevronDown}
              disabled={!neighbour(1)}
              onClick={() => go(1)}
            />
            <CopyIcon label="Copy permanent link" icon={IconLink} text={entryUrl(id)} />
            <Drawer.CloseButton aria-label="Close" />
          </Group>
        </Drawer.Header>
        <Drawer.Body p="lg" tabIndex={-1} data-autofocus data-audit-sheet style={{ outline: 0 }}>
          <KeepFocus id={id} />
          <Suspense fallback={<Waiting />}>
            {entry ? (
              <EntryDetail entry={entry} />
            ) : fetched.isError ? (
              <Failure query={fetched} title="This entry can’t be shown" />
            ) : (
              <Waiting />
            )}
          </Suspense>
        </Drawer.Body>
      </Drawer.Content>
    </Drawer.Root>
  );
}

/**
 * Moving to another entry can remove or disable the focused control. This gives the focus back to
 * the sheet, so that its keys keep working.
 */
function KeepFocus({ id }: { id: string }): null {
  useEffect(() => {
    const { activeElement: focused, body } = document;
    if (focused !== body && !focused?.matches(':disabled')) return;
    document.querySelector<HTMLElement>('[data-audit-sheet]')?.focus({ preventScroll: true });
  }, [id]);
  return null;
}
