import { Kbd, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type ReactElement, useRef, useState } from 'react';
import { useExplorer } from '../state/explorer-state';
import { useShortcut } from './shortcuts';
import classes from './toolbar.module.css';

interface Draft {
  text: string;
  edit(text: string): void;
  /** Marks the text as sent to the URL, and returns whether it differs from what the URL holds. */
  submit(): boolean;
}

/**
 * An input's text while it is typed. A change of the URL replaces it, unless that change is only
 * the text that was submitted, so that typing since then isn't lost.
 */
function useDraft(applied: string): Draft {
  const [draft, setDraft] = useState({ text: applied, applied, submitted: null as string | null });
  if (draft.applied !== applied) {
    setDraft({
      text: applied === draft.submitted ? draft.text : applied,
      applied,
      submitted: null,
    });
  }
  return {
    text: draft.text,
    edit: (text) => setDraft({ ...draft, text }),
    submit: () => {
      setDraft((latest) => ({ ...latest, submitted: draft.text.trim() }));
      return draft.text.trim() !== applied.trim();
    },
  };
}

export function SearchInput(): ReactElement {
  const { filter, narrow } = useExplorer();
  const input = useRef<HTMLInputElement>(null);
  const { text, edit, submit } = useDraft(filter.q ?? '');
  const apply = (): void => {
    // Refining a search is one step in the browser's history, however often the typing pauses.
    if (submit()) narrow({ q: text.trim() || undefined }, { replace: !!filter.q && !!text });
  };
  const applySoon = useDebouncedCallback(apply, 300);
  useShortcut('/', () => {
    input.current?.focus();
    input.current?.select();
  });
  return (
    <TextInput
      ref={input}
      type="search"
      aria-label="Search descriptions"
      placeholder="Search descriptions"
      className={classes.search}
      leftSection={<IconSearch size={15} aria-hidden />}
      rightSection={
        !text && (
          <Kbd size="xs" visibleFrom="sm" aria-hidden>
            /
          </Kbd>
        )
      }
      rightSectionPointerEvents="none"
      value={text}
      onChange={(event) => {
        edit(event.currentTarget.value);
        applySoon();
      }}
      onBlur={() => applySoon.flush()}
      onKeyDown={(event) => {
        if (event.key === 'Enter') applySoon.flush();
        if (event.key === 'Escape' && !text) event.currentTarget.blur();
      }}
    />
  );
}

const WHOLE_IPV4 = /^\d+(\.\d+){3}(\/\d+)?$/;

export function AddressInput(): ReactElement {
  const { filter, narrow } = useExplorer();
  const { text, edit, submit } = useDraft(filter.ip?.join(', ') ?? '');
  const addresses = text.split(/[\s,;]+/).filter(Boolean);
  const apply = (): void => {
    if (submit()) narrow({ ip: addresses });
  };
  // Half an address would only be refused, so anything doubtful waits for Enter.
  const applySoon = useDebouncedCallback(() => {
    if (addresses.every((address) => WHOLE_IPV4.test(address))) apply();
  }, 500);
  return (
    <TextInput
      aria-label="IP or CIDR"
      placeholder="IP or CIDR"
      autoComplete="off"
      spellCheck={false}
      className={filter.ip && classes.chosen}
      value={text}
      onChange={(event) => {
        edit(event.currentTarget.value);
        applySoon();
      }}
      onBlur={apply}
      onKeyDown={(event) => event.key === 'Enter' && apply()}
    />
  );
}
