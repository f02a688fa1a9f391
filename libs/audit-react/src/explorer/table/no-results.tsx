import { Button } from '@mantine/core';
import { IconSearchOff } from '@tabler/icons-react';
import type { ComponentProps, ReactElement } from 'react';
import { useReader } from '../../shared/reader';
import { Failure, Message } from '../../shared/states';
import { rangeLabel, widerPresets } from '../../time/date-range';
import { useExplorer } from '../state/explorer-state';
import { isNarrowed } from '../state/view';

export function NoEntries(): ReactElement {
  const { filter, live, narrow, clear } = useExplorer();
  const { timezone } = useReader();
  const text = `Searched: ${rangeLabel(filter, timezone)}.${live ? ' New matches will appear here.' : ''}`;
  return (
    <Message icon={<IconSearchOff size={22} />} title="No entries match" text={text}>
      {widerPresets(filter, timezone).map(({ label, from }, index) => (
        <Button
          key={label}
          size="xs"
          variant={index === 0 ? 'filled' : 'default'}
          onClick={() => narrow({ from, to: undefined })}
        >
          Widen to {label.toLowerCase()}
        </Button>
      ))}
      {isNarrowed(filter) && (
        <Button size="xs" variant="default" onClick={clear}>
          Clear filters
        </Button>
      )}
    </Message>
  );
}

export function SearchFailure({
  query,
}: Pick<ComponentProps<typeof Failure>, 'query'>): ReactElement {
  const { filter, show } = useExplorer();
  return (
    <Failure query={query} title="This search didn’t work">
      {Object.keys(filter).length > 0 && (
        <Button size="xs" variant="default" onClick={() => show({ filter: {} })}>
          Reset filters
        </Button>
      )}
    </Failure>
  );
}
