import { execFileSync } from 'node:child_process';
import { expect, test as base } from '../../deploy/support/fixtures';
import { auditrail, type Launch, scratchDir, type Server } from '../../support/product';
import { type Receiver, startReceiver } from './receiver';
import { buildRelease, type Release } from './release';
import { makeReleasedData, type ReleasedData } from './released-data';

export { expect };

const ONCE = { scope: 'worker', timeout: 900_000 } as const;

interface ForEachTest {
  /** `serve`, but the released server. Give it `env: postgres.env` for an external database. */
  serveReleased: (args?: string[], options?: Launch) => Promise<Server>;
  /** Fills `dir` with a copy of the released data directory, its embedded database included. */
  copyReleasedData: () => void;
  /** Restores the released backup into `dir`, or into the database of `env`. */
  restoreReleasedData: (options?: Launch) => Promise<void>;
}

interface ForEachRelease {
  commit: string;
  release: Release;
  /** Where the released webhook points. */
  receiver: Receiver;
  /** What the release made. Tests work on copies of it. */
  released: ReleasedData;
}

export const test = base.extend<ForEachTest, ForEachRelease>({
  commit: ['', { scope: 'worker', option: true }],
  release: [({ commit }, use) => use(buildRelease(commit)), ONCE],
  receiver: [
    async ({}, use) => {
      const receiver = await startReceiver();
      await use(receiver);
      receiver.stop();
    },
    ONCE,
  ],
  released: [
    async ({ release, receiver }, use) => {
      const dir = scratchDir();
      await makeReleasedData(release, dir.path, receiver).then(use).finally(dir.remove);
    },
    ONCE,
  ],
  serveReleased: ({ serve, release }, use) =>
    use((args, options) => serve(args, { ...options, bin: release.bin })),
  // Unlike Node's own copy, this keeps owners, which PostgreSQL insists on.
  copyReleasedData: ({ released, dir }, use) =>
    use(() => void execFileSync('cp', ['-a', `${released.dataDir}/.`, dir])),
  restoreReleasedData: ({ released: { files }, dir }, use) =>
    use(async (options) => {
      const args = ['restore', files.backup, '--keys', files.keys, '--data-dir', dir];
      const { code, stderr } = await auditrail(args, options);
      expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    }),
});
