import { type ComponentProps, type KeyboardEvent, useEffect, useRef, useState } from 'react';
import type { AuditEntry } from '@auditrail/core/internal';
import { useExplorer } from '../state/explorer-state';
import { isBareKey, useShortcut } from '../toolbar/shortcuts';
import type { RowVirtualizer } from './use-row-window';

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

interface RowCursor {
  onKeyDown(event: KeyboardEvent): void;
  linkProps(id: string): ComponentProps<'a'>;
}

/** Makes one row the table's only tab stop. Keys move that row, and it follows the open entry. */
export function useRowCursor(rows: AuditEntry[], virtualizer: RowVirtualizer): RowCursor {
  const { entry: openId } = useExplorer();
  const [cursorId, setCursorId] = useState<string>();
  /** A row that takes the focus as soon as it is rendered. */
  const wanted = useRef<string>(undefined);
  const lastOpen = useRef<string>(undefined);

  const rendered = virtualizer.getVirtualItems().find(({ key }) => key === cursorId);
  const index = rendered?.index ?? virtualizer.range?.startIndex ?? 0;

  const move = (step: number): void => {
    const next = Math.min(Math.max(index + step, 0), rows.length - 1);
    wanted.current = rows[next]?.id;
    setCursorId(rows[next]?.id);
    virtualizer.scrollToIndex(next);
    focusWanted();
  };
  const focusWanted = (): void => {
    const link =
      wanted.current &&
      virtualizer.scrollElement?.querySelector<HTMLElement>(`[data-entry="${wanted.current}"]`);
    if (!link) return;
    wanted.current = undefined;
    link.focus({ preventScroll: true });
  };
  const inTable = (): boolean => !!virtualizer.scrollElement?.contains(document.activeElement);
  useShortcut('j', () => move(inTable() ? 1 : 0));
  useShortcut('k', () => move(inTable() ? -1 : 0));

  useEffect(() => {
    if (openId !== lastOpen.current) {
      const position = rows.findIndex(({ id }) => id === (openId ?? lastOpen.current));
      if (position >= 0) virtualizer.scrollToIndex(position);
      if (position >= 0 && !openId) wanted.current = lastOpen.current;
      lastOpen.current = openId;
    }
    focusWanted();
  });

  return {
    onKeyDown: (event) => {
      const step = STEPS[event.key];
      if (step === undefined || !isBareKey(event)) return;
      event.preventDefault();
      move(step);
    },
    linkProps: (id) => ({
      ...{ 'data-entry': id },
      tabIndex: id === rows[index]?.id ? 0 : -1,
      onFocus: () => setCursorId(id),
    }),
  };
}
