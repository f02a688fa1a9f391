import { Alert, Anchor, Button } from '@mantine/core';
import { IconAlertTriangle, IconArrowBackUp, IconCheck } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { type AuditEntry, OWN_SOURCE, type RevertResult } from '@auditrail/core/internal';
import { useReader } from '../shared/reader';
import { numberText } from '../shared/wording';
import { UndoPreview } from './undo-preview';

const UNDOABLE = ['update', 'delete', 'bulk_action'];
const LOOKS = {
  usual: { size: 'xs', variant: 'default', leftSection: <IconArrowBackUp size={15} aria-hidden /> },
  compact: { size: 'compact-xs', variant: 'subtle', h: 24 },
};

interface UndoProps {
  entry: AuditEntry;
  /** A quiet button, for a list of entries. */
  compact?: boolean;
  /** Shows the entry that the undo wrote. */
  onOpen?: (id: string) => void;
}

/** A button that unfolds into a preview. The server says whether this entry can be undone. */
export function Undo({ entry, compact, onOpen }: UndoProps): ReactElement | null {
  const [stage, setStage] = useState<'idle' | 'preview' | 'cancelled' | RevertResult>('idle');
  const kind = useReader().entities.find(({ type }) => type === entry.entity_type);
  const changed = entry.outcome === 'success' && entry.source === OWN_SOURCE;
  if (!kind?.revertible || !changed || !UNDOABLE.includes(entry.action)) return null;
  if (stage === 'preview') {
    return <UndoPreview entry={entry} onDone={setStage} onCancel={() => setStage('cancelled')} />;
  }
  if (typeof stage === 'object') return <Undone result={stage} onOpen={onOpen} />;
  return (
    <Button
      {...(compact ? LOOKS.compact : LOOKS.usual)}
      w="fit-content"
      autoFocus={stage === 'cancelled'}
      onClick={() => setStage('preview')}
    >
      {entry.bulk ? 'Undo bulk action' : 'Undo'}
    </Button>
  );
}

// The result takes the focus, since it replaces the button that had it.
const takeFocus = (element: HTMLElement | null): void => element?.focus({ preventScroll: true });

function Undone({
  result,
  onOpen,
}: { result: RevertResult } & Pick<UndoProps, 'onOpen'>): ReactElement {
  const { audit_id: id, bulk } = result;
  const Icon = bulk?.succeeded === 0 ? IconAlertTriangle : IconCheck;
  return (
    <Alert
      ref={takeFocus}
      tabIndex={-1}
      color={bulk?.failed ? 'orange' : 'teal'}
      py="xs"
      icon={<Icon aria-hidden />}
      style={{ outline: 0 }}
    >
      {bulk
        ? `Undone for ${numberText(bulk.succeeded)}, failed for ${numberText(bulk.failed)}.`
        : 'Undone.'}{' '}
      {onOpen && (
        <Anchor component="button" inherit underline="always" onClick={() => onOpen(id)}>
          See the new entry
        </Anchor>
      )}
    </Alert>
  );
}
