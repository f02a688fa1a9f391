import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createDatabase } from '../../apps/api/test/support/database';
import { ROOT, scratchDir } from '../../apps/e2e/support/product';
import { RELEASES } from '../../apps/e2e/upgrade/releases';
import { buildRelease } from '../../apps/e2e/upgrade/support/release';
import { expect, read, repriceNewBook, test as base } from './fixtures';
import { installAndBuild, installExample, run, startExample } from './installation';
import { librarySurface } from './library-surface';

// These tests start an example of their own, so they don't wait for today's.
const test = base.extend<{ parent: string }>({
  baseURL: ({}, use) => use(undefined),
  parent: async ({}, use) => {
    const parent = scratchDir();
    await use(parent.path);
    parent.remove();
  },
});
test.describe.configure({ timeout: 900_000 });

/** Puts today's tarballs under the names that the example asks for, and builds it again. */
async function upgradeLibraries(parent: string, dir: string) {
  const [theirs, ours] = [parent, ROOT].map((root) => join(root, 'dist/packages'));
  for (const name of readdirSync(theirs)) {
    const library = name.replace(/[\d.]+tgz$/, '');
    const current = readdirSync(ours).find((file) => file.startsWith(library));
    cpSync(join(ours, String(current)), join(theirs, name));
  }
  for (const path of ['@auditrail', '.package-lock.json'])
    rmSync(join(dir, 'node_modules', path), { recursive: true, force: true });
  await installAndBuild(dir);
}

for (const commit of RELEASES) {
  test(`the example of ${commit} moves to today's libraries unchanged`, async ({
    page,
    parent,
    playwright,
  }) => {
    const dir = await installExample(parent, buildRelease(commit).dir);
    const released = librarySurface(dir);
    const database = await createDatabase();
    const extraHTTPHeaders = { 'X-Pretend-User': 'manager' };
    const open = (baseURL: string) => playwright.request.newContext({ baseURL, extraHTTPHeaders });

    let shop = await startExample(dir, database.ownerUrl);
    try {
      let api = await open(shop.url);
      const old = await repriceNewBook(api, 'Emma');
      await expect(() => read(api, `audit/${old.id}/proof`)).toPass();
      writeFileSync(join(dir, 'kept.json'), JSON.stringify(await read(api, 'audit/checkpoint')));
      await shop.stop();

      await upgradeLibraries(parent, dir);
      shop = await startExample(dir, database.ownerUrl);
      api = await open(shop.url);
      expect(await read(api, `audit/${old.id}`)).toMatchObject(old);
      const entry = await repriceNewBook(api, 'Dracula');
      expect(entry).toMatchObject({ username: 'clerk', reason: old.reason, changes: old.changes });
      await expect(() => read(api, `audit/${entry.id}/proof`)).toPass();
      expect(await run(`node check-log.mjs kept.json ${shop.url}`, dir)).toContain('only grown');
      const verified = await api.post('/api/audit/verify');
      expect(await verified.json()).toMatchObject({ last_verified: { intact: true } });

      for (const title of ['Emma', 'Dracula']) {
        await page.goto(shop.url);
        await page
          .getByRole('row')
          .filter({ hasText: `Updated book "${title}"` })
          .getByText('Updated book')
          .click();
        await expect(page.getByText('Proof holds.')).toBeVisible();
      }
    } finally {
      await shop.stop();
      await database.drop();
    }

    await test.step('every export and member is still there', () => {
      const lost = () => {
        const today = librarySurface(dir);
        return released.filter((line) => !today.includes(line));
      };
      expect(lost()).toEqual([]);

      // And the comparison sees a loss.
      const types = join(dir, 'node_modules/@auditrail/nest/index.d.ts');
      const edited = readFileSync(types, 'utf8').replace(
        /\b(HostRequest|NotAudited|forRoot)\b/g,
        'Renamed$1',
      );
      writeFileSync(types, edited);
      for (const name of ['type HostRequest', 'value NotAudited', 'value AuditModule.forRoot'])
        expect(lost()).toContain(`@auditrail/nest . types: ${name}`);
    });
  });
}
