import { ADMIN_PASSWORD, expect, test } from '../support/fixtures';
import { addSubscriber, asReseller, auditPage, textOf, unique, uniqueAddress } from './audit-page';

for (const reader of ['admin', 'sara', 'northnet']) {
  test(`who deleted my subscriber? (${reader})`, async ({ page, baseURL }) => {
    const reseller = await asReseller(baseURL);
    const { id, username } = await addSubscriber(reseller);
    await reseller.delete(`/subscribers/${id}`);

    const audit = auditPage(page);
    await audit.open('', reader);
    await expect(page.getByRole('columnheader')).toHaveText([
      'Time',
      'User',
      'Action',
      'Entity',
      'Description',
      'IP',
      'User-agent',
    ]);
    await audit.pick('Actions', 'delete');
    await audit.pick('Entity types', 'Subscriber');
    await audit.search.fill(username);
    await expect(page).toHaveURL(`/audit?action=delete&entity_type=subscriber&q=${username}`);
    await page.reload();

    await expect(audit.rows).toHaveCount(1);
    await expect(audit.rows.getByRole('cell')).toHaveText([
      /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/,
      'northnet reseller',
      'delete',
      `subscriber ${username}`,
      `Deleted subscriber "${username}"`,
      '127.0.0.1',
      'node',
    ]);
    await expect(audit.rows.locator('mark')).toHaveText(username);
    await audit.rows.click();
    await expect(audit.sheet.getByText('Proof holds.')).toBeVisible();
    await expect(audit.sheet.getByRole('link', { name: username })).toHaveAttribute(
      'href',
      `/subscribers/${id}`,
    );
  });

  test(`did anyone change the price? Find it and undo it (${reader})`, async ({
    page,
    baseURL,
  }) => {
    const reseller = await asReseller(baseURL);
    const { id, username } = await addSubscriber(reseller, { price: '25.00' });
    await reseller.patch(`/subscribers/${id}`, { price: '1.00', password: 'another password' });

    const audit = auditPage(page);
    await audit.open('', reader);
    await audit.useSavedSearch('Price changes');
    const row = audit.rows.filter({ hasText: username });
    // Until the search applies, the subscriber's create is listed too.
    await expect(row).toHaveCount(1);
    await expect(row.locator('del')).toHaveText('$25.00');
    await expect(row.locator('ins')).toHaveText('$1.00');
    await row.click();
    await expect(audit.sheet.getByRole('row', { name: /^Price/ }).getByRole('cell')).toContainText([
      '$25.00',
      '$1.00',
    ]);

    await audit.sheet.getByRole('button', { name: 'Undo' }).click();
    const preview = audit.sheet.getByRole('form', { name: 'Undo preview' });
    await expect(preview.getByRole('cell')).toHaveText(['$1.00', '$25.00']);
    await expect(preview).toContainText(/Secrets can’t be reverted.*Password/);
    await preview.getByLabel('Reason').fill('Not agreed – غير متفق');
    await preview.getByRole('button', { name: 'Confirm undo' }).click();
    await audit.sheet.getByRole('button', { name: 'See the new entry' }).click();
    await expect(audit.sheet).toContainText('Not agreed – غير متفق');
    expect((await reseller.get(`/subscribers/${id}`)).price).toBe('25.00');

    await audit.sheet.getByRole('tab', { name: 'History' }).click();
    const timeline = audit.sheet.getByRole('listitem');
    await expect(timeline).toHaveCount(3);
    await timeline.nth(1).getByRole('button', { name: 'State after this' }).click();
    const state = audit.sheet.getByRole('group', { name: 'Past state' });
    await expect(state.getByRole('row', { name: /^Price/ })).toContainText('$1.00');
    await expect(state).toContainText(reader === 'northnet' ? /^Partial state at/ : /^State at/);
  });

  test(`undo a bulk delete (${reader})`, async ({ page, baseURL }) => {
    const reseller = await asReseller(baseURL);
    const targets = await Promise.all([1, 2, 3].map(() => addSubscriber(reseller)));
    await reseller.post('/subscribers/bulk', {
      operation: 'delete',
      ids: targets.map(({ id }) => id),
    });
    await reseller.post(`/subscribers/${targets[2].id}/restore`, {});

    const audit = auditPage(page);
    await audit.open({ action: 'delete', q: targets[0].username }, reader);
    await audit.rows.click();
    await expect(audit.sheet.getByRole('table', { name: 'Targets' }).getByRole('link')).toHaveCount(
      3,
    );
    await audit.sheet.getByRole('button', { name: 'Undo bulk action' }).click();
    await expect(audit.sheet).toContainText('2 targets will be put back. 1 target can’t be');
    await audit.sheet.getByRole('button', { name: 'Confirm undo' }).click();
    await expect(audit.sheet).toContainText('Undone for 2, failed for 1.');
    for (const { id } of targets)
      expect((await reseller.get(`/subscribers/${id}`)).deleted_at).toBeNull();
  });
}

test('an undo names the field that has changed since', async ({ page, api }) => {
  const { id, username } = await addSubscriber(api, { price: '10.00' });
  await api.patch(`/subscribers/${id}`, { price: '11.00' });
  await api.patch(`/subscribers/${id}`, { price: '12.00' });
  const audit = auditPage(page);
  await audit.open({ q: `${username}": Price: $10.00` });
  await audit.rows.click();
  await audit.sheet.getByRole('button', { name: 'Undo' }).click();
  await expect(audit.sheet).toContainText(
    'Price has changed since: this entry left it at $11.00, and it is now $12.00.',
  );
  await expect(audit.sheet.getByRole('button', { name: 'Confirm undo' })).toBeHidden();
});

test('"Then signed in" is red only soon after a burst', async ({ page, api, baseURL }) => {
  const { key } = await api.post('/api-keys', {
    name: unique('radius'),
    permissions: ['audit.ingest'],
  });
  const [clumsy, guesser] = [uniqueAddress(), uniqueAddress()];
  const history = (ip_address: string, apartMs: number) =>
    [5, 4, 3, 2, 1, 0].map((left) => ({
      external_id: unique('event'),
      created_at: new Date(Date.now() - 7_200_000 - Math.max(0, left - 1) * apartMs - left * 1_000),
      action: left > 0 ? 'login_failed' : 'login',
      entity_type: 'user',
      username: 'ann',
      description: 'Sign-in',
      ip_address,
    }));
  const sent = await page.request.post(`${baseURL}/api/audit/events`, {
    headers: { Authorization: `Bearer ${key}` },
    data: { events: [...history(clumsy, 6 * 86_400_000), ...history(guesser, 1_000)] },
  });
  await expect(sent).toBeOK();

  await auditPage(page).open(`action=login_failed&by=ip&from=2000-01-01&ip=${clumsy},${guesser}`);
  const signedIn = (address: string) =>
    page.getByRole('row').filter({ hasText: address }).getByRole('button', { name: 'Yes, as ann' });
  await expect(signedIn(guesser)).toHaveAttribute('title', /^Soon after a burst/);
  await expect(signedIn(guesser)).toHaveAttribute('style', /color-red/);
  await expect(signedIn(clumsy)).toHaveAttribute('style', /color-gray/);
});

test('brute force: names tried, a later login, lockout and the deny-list', async ({
  page,
  request,
  api,
}) => {
  const [address, victim] = [uniqueAddress(), unique('victim')];
  await api.post('/users', { username: victim, password: ADMIN_PASSWORD, user_type: 'support' });
  const attempt = async (username: string, password: string) =>
    (
      await request.post('/api/auth/login', {
        data: { username, password },
        headers: { 'X-Real-IP': address },
      })
    ).status();
  for (const name of ['root', 'root', 'root', victim])
    expect(await attempt(name, 'guess')).toBe(401);
  expect(await attempt(victim, ADMIN_PASSWORD)).toBe(200);

  const audit = auditPage(page);
  const group = page.getByRole('row').filter({ hasText: address });
  await audit.open('', 'northnet');
  await audit.useSavedSearch('Failed logins by IP');
  await expect(
    page.getByText('No entries match').or(page.getByRole('rowheader').first()),
  ).toBeVisible();
  await expect(group).toBeHidden();

  for (const reader of ['sara', 'admin']) {
    await audit.open('', reader);
    await audit.pick('Actions', 'login_failed');
    await page.getByRole('button', { name: 'Group by' }).click();
    await page.getByRole('menuitem', { name: 'IP' }).click();
    await group.scrollIntoViewIfNeeded();
    await expect(group).toContainText(new RegExp(`root ×3${victim} ×1Yes, as ${victim}`));
    await expect(page.getByText('Lockout is on.')).toBeVisible();
    await expect(group.getByRole('button', { name: 'Add to deny-list' })).toHaveCount(
      reader === 'admin' ? 1 : 0,
    );
  }

  await group.getByRole('button', { name: 'Add to deny-list' }).click();
  await group.getByRole('button', { name: `Block ${address}` }).click();
  await expect(group).toContainText('On the deny-list');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Deny-list for nginx' }).click(),
  ]);
  expect(await textOf(download)).toContain(`deny ${address};`);

  await group.getByRole('button', { name: address, exact: true }).click();
  await expect(audit.rows).toHaveCount(4);
  expect(await attempt(victim, ADMIN_PASSWORD)).not.toBe(200);
});
