import { expect, signIn, test } from '../support/fixtures';
import { auditPage, unique } from './audit-page';

test('a changed field is a chip that can be removed', async ({ page, api }) => {
  const name = unique('plan');
  const { id } = await api.post('/services', { name, price: 10 });
  await api.patch(`/services/${id}`, { price: 12 });
  await api.patch(`/services/${id}`, { period_days: 60 });

  const audit = auditPage(page);
  await audit.open();
  await audit.useSavedSearch('Price changes');
  const rows = audit.rows.filter({ hasText: name });
  await expect(rows).toHaveCount(1);
  await expect(page).toHaveURL(/changed=price/);
  await page.getByRole('button', { name: 'Remove filter price' }).click();
  await expect(rows).toHaveCount(2);
});

test("a rule's form takes a changed field", async ({ page, api }) => {
  const name = unique('rule');
  const rule = { name, filter: { changed: ['price'] }, threshold: 1_000, window_minutes: 1 };
  const { id } = await api.post('/audit/alert-rules', rule);
  await signIn(page);
  await page.goto('/alert-rules');
  const row = page.getByRole('row', { name });
  await expect(row).toContainText('Changed field: price');
  await row.getByRole('cell').first().click();
  await page.getByRole('button', { name: 'Edit' }).click();
  const input = page.getByRole('dialog').getByLabel('Changed field').first();
  await input.press('Backspace');
  await input.pressSequentially('status,');
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('link', { name: 'Changed field: status' })).toBeVisible();
  await api.delete(`/audit/alert-rules/${id}`);
});
