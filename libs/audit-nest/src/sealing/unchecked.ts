import { setTimeout as sleep } from 'node:timers/promises';
import type { SavedCheckpoint } from './saved-checkpoint';

/** Begins each line of a summary that says what a verification had no means to check. */
export const NOT_CHECKED = 'Not checked: ';

const SAVE_WAIT_MS = 1_000;
const LOOK_EVERY_MS = 100;

// A database that was rolled back is still consistent, so only a checkpoint kept outside it can
// reveal that. Each text below is shown after `NOT_CHECKED`.

export function noCheckpoint({ path }: SavedCheckpoint): string {
  return `whether the log was cut off or rolled back, since ${path} is missing. A checkpoint kept elsewhere can show that, up to its own size.`;
}

export function startedWithoutCheckpoint(size: number): string {
  return `whether the log was cut off or rolled back before this node started, since its data directory had no checkpoint and the log was already at size ${size}.`;
}

/** A caveat if the saved checkpoint stays behind a log of `size` entries, as an old copy would. */
export async function staleCheckpoint(saved: SavedCheckpoint, size: number): Promise<string[]> {
  // A running node saves its checkpoint a moment after the sealing.
  for (let waited = 0; ; waited += LOOK_EVERY_MS) {
    const savedSize = (await saved.size()) ?? 0;
    if (savedSize >= size) return [];
    if (waited >= SAVE_WAIT_MS) {
      return [
        `whether the log was cut off or rolled back after size ${savedSize}, since ${saved.path} is older than the log.`,
      ];
    }
    await sleep(LOOK_EVERY_MS);
  }
}

/** A caveat if checkpoints that the log once contradicted have been set aside. */
export async function setAsideCheckpoints(saved: SavedCheckpoint): Promise<string[]> {
  if (!(await saved.hasEvidence())) return [];
  return [
    `the checkpoints in ${saved.evidenceFolder}, which the log once contradicted. Move them to a safe place when that has been looked into.`,
  ];
}
