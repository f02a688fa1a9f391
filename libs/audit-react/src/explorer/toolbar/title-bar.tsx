import { Button, Group, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { useReader } from '../../shared/reader';
import { useExplorer } from '../state/explorer-state';
import { ExportControls, ExportProgress } from './export-controls';
import { LogState } from './log-state';
import { SavedSearches } from './saved-searches';
import { Shortcuts, useShortcut } from './shortcuts';
import classes from './toolbar.module.css';
import { useExport } from './use-export';

export function TitleBar({
  title,
  onToggleRail,
}: {
  title: string;
  onToggleRail: () => void;
}): ReactElement {
  const { filter, live, show } = useExplorer();
  const { can_export: canExport } = useReader();
  const download = useExport();
  // Live mode drops `to` and sorts newest first, or new entries would be out of sight.
  const toggleLive = (): void =>
    show(
      live
        ? { live: undefined }
        : { live: true, order: undefined, filter: { ...filter, to: undefined } },
    );
  useShortcut('l', toggleLive);
  useShortcut('f', onToggleRail);

  return (
    <div className={classes.titleBar}>
      <Group gap="sm" flex="1 1 auto" wrap="nowrap">
        <Title order={1} fz="1.25rem">
          {title}
        </Title>
        <LogState />
      </Group>
      <Group gap={8} wrap="nowrap" className={classes.titleActions}>
        <SavedSearches />
        <Button
          size="xs"
          variant={live ? 'light' : 'default'}
          color="teal"
          aria-pressed={live === true}
          leftSection={<span className={classes.liveDot} />}
          onClick={toggleLive}
        >
          Live
        </Button>
        {canExport && <ExportControls download={download} />}
        <Shortcuts />
      </Group>
      <ExportProgress download={download} />
    </div>
  );
}
