import { expect, signIn, test } from '../support/fixtures';
import {
  button,
  choose,
  confirm,
  createSubscriber,
  heading,
  latestEntry,
  openDialog,
  unique,
} from './helpers';

test.beforeEach(({ page }) => signIn(page));

test('an edit sends only what changed, with its reason, and shows in the history', async ({
  page,
  api,
}) => {
  const { id, username } = await createSubscriber(api);
  const fibre = await api.post('/services', { name: unique('fibre'), price: '40.00' });
  await page.goto('/subscribers');
  await page.getByRole('searchbox').fill(username);
  await expect(page).toHaveURL(`/subscribers?q=${username}`);
  await page.getByRole('link', { name: username }).click();

  const dialog = await openDialog(page, 'Edit');
  await expect(button(dialog, 'Save')).toBeDisabled();
  await api.patch(`/subscribers/${id}`, { phone: '555 0100' });
  await choose(page, 'Status', 'Inactive');
  await choose(page, 'Service', fibre.name);
  await dialog.getByLabel('Price').fill('lots');
  await button(dialog, 'Save').click();
  await expect(dialog.getByLabel('Price')).toHaveAccessibleDescription(/Price must be .* amount/);
  await dialog.getByLabel('Price').fill('25');
  await dialog.getByLabel('Reason').fill('طلب الزبون, 100%');
  await confirm(dialog, 'Save');

  const entry = await latestEntry(api, `entity_type=subscriber&entity_id=${id}`);
  expect(entry.reason).toBe('طلب الزبون, 100%');
  expect(entry.changes.map(({ field }: { field: string }) => field).sort()).toEqual([
    'price',
    'service_id',
    'status',
  ]);
  await expect(page.getByRole('region', { name: 'Details' })).toContainText('555 0100');
  await expect(page.getByRole('region', { name: 'History', exact: true })).toContainText('$25.00');
});

test('a deleted subscriber can be restored, and a deleted service keeps its history', async ({
  page,
  api,
}) => {
  const { id, username, service_id, service_name } = await createSubscriber(api);
  await page.goto(`/services/${service_id}`);
  const refused = await openDialog(page, 'Delete');
  await button(refused, 'Delete').click();
  await expect(refused.getByRole('alert')).toContainText('subscriber');

  await page.goto(`/subscribers/${id}`);
  await confirm(await openDialog(page, 'Delete'), 'Delete');
  await page.getByLabel('Current or archived').selectOption('Archived');
  await page.getByRole('searchbox').fill(username);
  await page.getByRole('link', { name: username }).click();
  await confirm(await openDialog(page, 'Restore'), 'Restore');
  await expect(button(page, 'Renew')).toBeVisible();

  const unused = await api.post('/services', { name: `${service_name}-old`, price: '7.50' });
  await api.delete(`/services/${unused.id}`);
  await page.goto(`/services/${unused.id}`);
  await expect(heading(page)).toHaveText(`Service #${unused.id}`);
  await expect(page.getByRole('region', { name: 'History', exact: true })).toContainText(
    unused.name,
  );
});

test('a bulk operation is previewed, confirmed, and linked to its entry', async ({ page, api }) => {
  const batch = unique('batch');
  const first = await createSubscriber(api, { username: `${batch}-1` });
  await createSubscriber(api, { username: `${batch}-2` });
  await page.goto('/bulk');
  await page.getByLabel('Search').fill(batch);
  await choose(page, 'Operation', 'Set price');
  await page.getByLabel('New price').fill('31.50');

  const dialog = await openDialog(page, 'Preview');
  await expect(dialog.getByRole('row', { name: first.username })).toContainText('$20.00 → $31.50');
  expect((await api.get(`/subscribers/${first.id}`)).price).toBe('20.00');
  const late = await createSubscriber(api, { username: `${batch}-3` });
  await button(dialog, 'Apply to 2 subscribers').click();
  await expect(dialog.getByRole('alert')).toContainText('Nothing was applied');
  expect((await api.get(`/subscribers/${late.id}`)).price).toBe('20.00');
  await button(dialog, 'Apply to 3 subscribers').click();
  await dialog.getByRole('link', { name: 'Open its audit entry' }).click();

  const entry = await latestEntry(api, `entity_type=subscriber&entity_id=${first.id}`);
  expect(entry.bulk).toEqual({ operation: 'set_price', succeeded: 3, failed: 0 });
  await expect(page).toHaveURL(`/audit?entry=${entry.id}`);
  await page.goto(`/subscribers/${first.id}`);
  const link = page.getByRole('region', { name: 'Bulk history' }).getByRole('link');
  await expect(link).toHaveAttribute('href', `/audit?entry=${entry.id}`);
});

test('an API key is shown once, and holds the permissions that were ticked', async ({
  page,
  request,
}) => {
  const name = unique('key');
  await page.goto('/api-keys');
  const dialog = await openDialog(page, 'New API key');
  await dialog.getByLabel('Name').fill(name);
  await dialog.getByLabel('Services: view').check();
  await button(dialog, 'Create').click();
  const key = await dialog.locator('pre').innerText();
  await confirm(dialog, 'Done');
  await expect(heading(page)).toHaveText(name);
  await expect(page.locator('body')).not.toContainText(key);

  const statusOf = async (path: string) =>
    (await request.get(path, { headers: { authorization: `Bearer ${key}` } })).status();
  expect([await statusOf('/api/services'), await statusOf('/api/users')]).toEqual([200, 403]);
  await confirm(await openDialog(page, 'Revoke'), 'Revoke');
  expect(await statusOf('/api/services')).toBe(401);
});
