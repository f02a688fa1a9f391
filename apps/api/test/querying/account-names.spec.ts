import { startReceiver } from '../delivering/receiver';
import { ApiClient } from '../support/api-client';
import { writeEntries } from '../support/entries';
import { allSealed } from '../support/following';
import { PASSWORD, people } from '../support/people';
import { eventually, useApp } from '../support/test-app';

const app = useApp({ webhookAllowedTargets: ['127.0.0.1'] });
const { user, reseller, login } = people(app);
const names = async (query: string, reader = app.admin) =>
  (await reader.get(`/audit?${query}`)).data.map(({ username }) => username);

it('finds an account by any name that signs in to it, on every route', async () => {
  await user([], { username: 'Casey' });
  await login('casey');
  await allSealed(app);
  for (const name of ['casey', 'CASEY', 'Casey']) {
    const query = `user=${name}`;
    expect(await names(query)).toEqual(['Casey', 'Casey']);
    expect((await app.admin.get(`/audit/groups?by=user&${query}`)).data).toMatchObject([
      { key: 'Casey', count: 2 },
    ]);
    expect((await app.admin.get(`/audit/histogram?${query}`)).meta.total).toBe(2);
    expect((await app.admin.get(`/audit/feed?${query}`)).data).toHaveLength(2);
    for (const format of ['ndjson', 'bundle']) {
      const { text } = await app.admin.send('GET', `/audit/export?format=${format}&${query}`);
      expect(text.split('\n').filter((line) => line.includes('logged in'))).toHaveLength(2);
    }
  }
});

it.each([
  ['NFC', 'NFD', 'José'],
  ['NFD', 'NFC', 'Zoë'],
])('takes a name that is stored in %s and typed in %s', async (stored, typed, name) => {
  const { username } = await user([], { username: name.normalize(stored) });
  const other = name.toUpperCase().normalize(typed);
  expect((await login(other)).status).toBe(200);
  expect(await names(`user=${encodeURIComponent(other)}`)).toEqual([username, username]);
});

it('keeps apart two accounts that differ only in composition', async () => {
  const twins = [await user([], { username: 'ren\u00e9' }), await user()];
  twins[1].username = 'rene\u0301';
  await app.sql('UPDATE users SET username = $2 WHERE id = $1', [twins[1].id, twins[1].username]);
  for (const { id, username } of twins) {
    expect((await login(username)).body.user.id).toBe(id);
    const found = await names(`user=${encodeURIComponent(username)}`);
    expect(new Set(found)).toEqual(new Set([username]));
  }
});

it('keeps other names exact', async () => {
  await user([], { username: 'Robin' });
  await writeEntries(
    app,
    ['Ghost', 'ghost', 'ROBIN'].map((username) => ({ username, source: 'billing' })),
  );
  expect(await names('user=ghost')).toEqual(['ghost']);
  expect(await names('user=GHOST')).toEqual([]);
  expect(await names('user=robin')).toEqual(['Robin']);
});

it('finds what an account did before the case of its name changed', async () => {
  const { id } = await user([], { username: 'morgan' });
  await app.admin.patch(`/users/${id}`, { username: 'Morgan' });
  await login('morgan');
  expect(await names('user=MORGAN')).toEqual(['Morgan', 'morgan']);
});

it('finds an impersonator, and tells a scoped reader nothing of accounts out of sight', async () => {
  const north = await reseller(['audit.view', 'audit.export']);
  const boss = await user([], { username: 'Boss', user_type: 'admin' });
  const answers = async (name: string) => {
    const { text, headers } = await north.api.send('GET', `/audit/export?user=${name}`);
    const file = headers.get('content-disposition')?.replace(name, '');
    return [await north.api.get(`/audit?user=${name}`), text, file];
  };
  expect(await answers('boss')).toEqual(await answers('nobody'));

  const { token } = await boss.api.post('/auth/impersonate', { reseller_id: north.id });
  await new ApiClient(app.url, token).get('/audit');
  expect(await names('user=boss&action=view', north.api)).toEqual([north.username]);
});

it('holds in alert rules and webhooks, also for an account that is made later', async () => {
  const filter = { user: ['quinn'], action: ['login'] };
  const receiver = await startReceiver();
  try {
    await app.admin.post('/audit/webhooks', { url: receiver.url, filter });
    const rule = { name: 'Quinn', filter, threshold: 1, window_minutes: 1 };
    expect((await app.admin.post('/audit/alert-rules', rule)).filter).toEqual(filter);
    await app.admin.post('/users', { username: 'Quinn', password: PASSWORD, user_type: 'support' });
    await login('quinn');
    const [entry] = (await app.admin.get('/audit?user=Quinn&action=login')).data;
    await eventually(async () => {
      expect(receiver.entryIds()).toEqual([entry.id]);
      const { data } = await app.admin.get('/audit/alerts');
      expect(data).toMatchObject([{ description: expect.stringMatching(/^Quinn/) }]);
    });
  } finally {
    receiver.stop();
  }
});
