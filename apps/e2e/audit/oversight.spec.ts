import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { signInToApi } from '../support/api';
import { browserOptions, signIn } from '../support/fixtures';
import { embedded, expect, test as base } from '../support/process-fixtures';
import { auditrail } from '../support/product';

// These spoil their installation, so each has its own rather than the shared demo.
const test = base.extend(browserOptions);

async function saved(page: Page, control: Locator, path: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  await download.saveAs(path);
  return path;
}

test('an auditor checks what the page gives, and tampering shows', async ({ page, serve, dir }) => {
  const { url } = await serve();
  const api = await signInToApi(url);
  await api.post('/services', { name: 'Fibre', price: 25 });
  await signIn(page, 'admin', undefined, url);
  await page.goto(`${url}/audit?entity_type=service`);

  await page.getByRole('button', { name: 'Other formats' }).click();
  const bundle = await saved(
    page,
    page.getByRole('menuitem', { name: /Evidence bundle/ }),
    join(dir, 'bundle'),
  );
  await page.getByRole('button', { name: /verified/i }).click();
  const key = await saved(
    page,
    page.getByRole('button', { name: 'Verifier key' }),
    join(dir, 'key'),
  );
  const kept = await saved(
    page,
    page.getByRole('button', { name: 'Checkpoint' }),
    join(dir, 'kept'),
  );
  const verify = () => auditrail(['verify', '--data-dir', dir, '--checkpoint', kept]);
  expect(await auditrail(['verify-bundle', bundle, '--key', key])).toMatchObject({ code: 0 });
  expect(await verify()).toMatchObject({ code: 0 });

  const [{ id }] = (await api.get('/audit?entity_type=service')).data;
  await embedded(dir).sql(`SET session_replication_role = replica;
    UPDATE audit_logs SET username = 'someone else' WHERE id = ${id}`);
  expect(await verify()).toMatchObject({ code: 1, stdout: expect.stringContaining(id) });
  await api.post('/audit/verify');
  await page.goto(`${url}/audit?entry=${id}`);
  await expect(page.getByText('The audit log failed its integrity check')).toBeVisible();
  await expect(page.getByRole('dialog').getByText('Proof does not hold.')).toBeVisible();
});

test('admins learn of a proxy that is not trusted', async ({ page, serve }) => {
  const { url } = await serve([], { env: { AUDITRAIL_TRUSTED_PROXIES: '192.0.2.1' } });
  await page.context().setExtraHTTPHeaders({ 'X-Real-IP': '203.0.113.7' });
  await signIn(page, 'admin', undefined, url);
  await page.goto(`${url}/audit?action=login`);
  await expect(page.getByRole('alert')).toContainText(
    /127\.0\.0\.1 sends forwarding.*AUDITRAIL_TRUSTED_PROXIES/,
  );
  await expect(page.getByRole('cell', { name: '127.0.0.1' })).toBeVisible();
});

test('the badge says what a verification could not check', async ({ page, serve, dir }, info) => {
  await (await serve()).stop();
  rmSync(join(dir, 'checkpoint'));
  const { url } = await serve();
  await signIn(page, 'admin', undefined, url);
  await expect(await page.request.post(`${url}/api/audit/verify`)).toBeOK();
  await page.goto(`${url}/audit`);
  await page.getByRole('button', { name: /^Partly verified/ }).click();
  await expect(page.getByText('Not checked: whether the log was cut off')).toBeVisible();
  await page.screenshot({ path: info.outputPath('badge.png'), animations: 'disabled' });
});
