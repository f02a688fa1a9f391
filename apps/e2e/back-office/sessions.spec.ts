import { TOTP } from 'otpauth';
import { expect, signIn, test } from '../support/fixtures';
import {
  button,
  confirm,
  createStaff,
  createSubscriber,
  fillSignIn,
  heading,
  latestEntry,
  openDialog,
  PASSWORD,
  signOut,
  unique,
} from './helpers';

test('signing in leads to the address that was asked for, also after a session ends', async ({
  page,
  api,
}) => {
  const user = await createStaff(api, ['subscribers.view', 'services.view']);
  await page.goto('/subscribers?q=007');
  await fillSignIn(page, user.username, 'not the password');
  await expect(page.getByRole('alert')).toContainText(/wrong|invalid|failed/i);
  await fillSignIn(page, user.username);
  await expect(page.getByRole('searchbox')).toHaveValue('007');

  await api.patch(`/users/${user.id}`, { password: 'one that ends the session' });
  await page.getByRole('link', { name: 'Services' }).click();
  await expect(page.getByRole('alert')).toContainText('Your session has ended');
  await fillSignIn(page, user.username, 'one that ends the session');
  await expect(heading(page)).toHaveText('Services');

  await signOut(page);
  expect(await latestEntry(api, `user_id=${user.id}`)).toMatchObject({ action: 'logout' });
});

test('the sidebar, the buttons and the pages follow permissions', async ({ page, api }) => {
  const user = await createStaff(api, ['invoices.view', 'services.view', 'services.create']);
  const links = page.getByRole('navigation', { name: 'Main' }).getByRole('link');
  await signIn(page, user.username, PASSWORD);
  await page.goto('/');
  await expect(heading(page)).toHaveText('Invoices');
  await expect(links).toHaveText(['Invoices', 'Services']);
  await expect(button(page, 'New invoice')).toBeHidden();
  await links.last().click();
  await expect(button(page, 'New service')).toBeVisible();

  await page.goto('/audit');
  await expect(heading(page)).toHaveText("You don't have access to this page");
  await page.goto('/no-such-page');
  await expect(heading(page)).toHaveText('Page not found');
  expect(await latestEntry(api, `user_id=${user.id}&outcome=denied`)).toBeUndefined();

  await api.patch(`/permission-groups/${user.permission_group_id}`, {
    permissions: ['audit.view'],
  });
  await page.goto('/');
  await expect(links).toHaveText(['Audit']);
  await expect(page).toHaveURL('/audit');
});

test("a reseller is not offered changes to the provider's records", async ({ page, api }) => {
  const user = await createStaff(api, ['services.view', 'services.edit']);
  const [service] = (await api.get('/services')).data;
  await signIn(page, user.username, PASSWORD);
  await page.goto(`/services/${service.id}`);
  await expect(button(page, 'Edit')).toBeVisible();

  const [reseller] = (await api.get('/resellers')).data;
  await api.patch(`/users/${user.id}`, { reseller_id: reseller.id });
  await page.reload();
  await expect(heading(page)).toHaveText(service.name);
  await expect(button(page, 'Edit')).toBeHidden();
});

test('two-factor is set up from the account page and asked for at sign-in', async ({
  page,
  api,
}) => {
  const user = await createStaff(api, []);
  await signIn(page, user.username, PASSWORD);
  await page.goto('/');
  const dialog = await openDialog(page, 'Set up two-factor');
  await dialog.getByLabel('Your password').fill(PASSWORD);
  await confirm(dialog, 'Continue');

  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  const secret = await page.getByRole('code').innerText();
  await page.getByLabel('Code from the app').fill(new TOTP({ secret }).generate());
  await button(page, 'Turn on').click();
  const [recoveryCode, ...others] = (await page.locator('pre').innerText()).split('\n');
  await signOut(page);

  await fillSignIn(page, user.username);
  await page.getByLabel('Code').fill('not a code');
  await button(page, 'Verify').click();
  await expect(page.getByRole('alert')).toBeVisible();
  await page.getByLabel('Code').fill(recoveryCode!);
  await button(page, 'Verify').click();
  await expect(page.getByText(`You have ${others.length} recovery codes left.`)).toBeVisible();
  expect((await latestEntry(api, `user_id=${user.id}`)).description).toContain('two-factor');
});

test('an admin logs in as a reseller, is named in its entries, and comes back', async ({
  page,
  api,
}) => {
  const permissions = ['subscribers.view', 'subscribers.delete'];
  const group = await api.post('/permission-groups', { name: unique('group'), permissions });
  const name = unique('reseller');
  const reseller = await api.post('/resellers', {
    name,
    username: name,
    password: PASSWORD,
    permission_group_id: group.id,
  });
  const subscriber = await createSubscriber(api, { reseller_id: reseller.id });
  await signIn(page);
  await page.goto(`/resellers/${reseller.id}`);
  await button(await openDialog(page, 'Login as Reseller'), 'Login as Reseller').click();

  await expect(page.getByRole('banner').first()).toContainText(`You are signed in as ${name}`);
  await expect(page.getByRole('table').getByRole('link')).toHaveText([subscriber.username]);
  await page.getByRole('link', { name: subscriber.username }).click();
  await confirm(await openDialog(page, 'Delete'), 'Delete');
  expect(await latestEntry(api, `entity_type=subscriber&entity_id=${subscriber.id}`)).toMatchObject(
    {
      action: 'delete',
      username: name,
      impersonator: { username: 'admin' },
    },
  );

  await button(page, 'Back to admin').click();
  await expect(heading(page)).toHaveText(name);
  await expect(page.getByRole('banner').first()).not.toContainText('You are signed in as');
});

test("one's own record sends a change of password to the account page", async ({ page, api }) => {
  const user = await createStaff(api, ['users.view', 'users.edit']);
  const colleague = await createStaff(api, []);
  const passwordField = page.getByRole('dialog').getByLabel('Password', { exact: true });
  await signIn(page, user.username, PASSWORD);
  await page.goto(`/users/${colleague.id}`);
  await button(page, 'Edit').click();
  await expect(passwordField).toBeVisible();

  await page.goto(`/users/${user.id}`);
  await button(page, 'Edit').click();
  await expect(page.getByRole('dialog').getByLabel('Full name')).toBeVisible();
  await expect(passwordField).toBeHidden();
  await button(page, 'Cancel').click();
  await page.getByRole('link', { name: 'Change password' }).click();
  await expect(page.getByLabel('Current password')).toBeVisible();
});
