import { ApiClient } from '../support/api-client';
import { people } from '../support/people';
import { useApp } from '../support/test-app';
import { whileAhead, YEAR_MS } from '../support/wrong-clock';

const app = useApp({ backgroundJobs: false });
const { reseller, entriesOf } = people(app);
const READ = ['audit.view'];

async function keyOf(owner: ApiClient, name: string) {
  return (await owner.post('/api-keys', { name, permissions: READ })).key;
}
const read = (token: string, node: { url: string } = app) =>
  new ApiClient(node.url, token).get('/audit');

it('counts the owner, each key and each impersonator as a reader, once across nodes', async () => {
  const owner = await reseller([...READ, 'api-keys.create']);
  const inside = await app.admin.post('/auth/impersonate', { reseller_id: owner.id });
  const tokens = [
    owner.api.token,
    await keyOf(owner.api, 'a'),
    await keyOf(owner.api, 'b'),
    inside.token,
  ];
  const nodes = [app, app, await app.addNode()];
  const entries = await entriesOf(async () => {
    for (const node of nodes) for (const token of tokens) await read(token, node);
  });
  expect(entries).toMatchObject([
    { action: 'view', api_key: null, impersonator: null },
    { action: 'view', api_key: { name: 'a' } },
    { action: 'view', api_key: { name: 'b' } },
    { action: 'view', impersonator: { username: 'admin' } },
  ]);
});

it('goes on recording views after the clock has been a year ahead', async () => {
  const key = await keyOf(app.admin, 'siem');
  await whileAhead(app, YEAR_MS, () => read(key));
  const entries = await entriesOf(() => read(key).then(() => read(key)));
  expect(entries).toMatchObject([{ action: 'view' }]);
  expect(await entriesOf(() => whileAhead(app, 15 * 60_000, () => read(key)))).toHaveLength(1);
});
