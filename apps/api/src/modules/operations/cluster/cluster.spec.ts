import { newReseller } from '../../../../test/support/following';
import { useApp } from '../../../../test/support/test-app';
import { NodeHeartbeat } from './node-heartbeat';

// Without jobs, heartbeats happen only when a test says so.
const app = useApp({ backgroundJobs: false });

const statuses = async () => (await app.admin.get('/cluster')).data.map(({ status }) => status);
const entries = async () => (await app.admin.get('/audit?entity_type=cluster&order=asc')).data;
const backdate = (column: string, id: number) =>
  app.sql(`UPDATE cluster_nodes SET ${column} = now() - interval '1 minute' WHERE id = ${id}`);

it('records a start, a loss, a return and a stop, and blames no node for an outage', async () => {
  expect(await statuses()).toEqual([]);
  const other = await app.addNode();
  const [first, second] = [app.nest.get(NodeHeartbeat), other.nest.get(NodeHeartbeat)];
  await first.join(app.url);
  await second.join(other.url);

  await backdate('steady_since', 1);
  await backdate('seen_at', 1);
  await backdate('seen_at', 2);
  await first.beat();
  expect(await statuses()).toEqual(['running', 'running']);

  await backdate('steady_since', 1);
  await Promise.all([first.beat(), first.beat()]);
  expect(await statuses()).toEqual(['running', 'lost']);

  await second.beat();
  await other.close();
  expect(await statuses()).toEqual(['running', 'stopped']);
  const status = (old: string, value: string) => [{ field: 'status', old, new: value }];
  expect(await entries()).toMatchObject([
    { entity_id: '1', username: 'system', description: expect.stringContaining(app.url) },
    { entity_id: '2', description: expect.stringMatching(/^Started node/) },
    { entity_id: '2', changes: status('running', 'lost') },
    { entity_id: '2', changes: status('lost', 'running') },
    { entity_id: '2', changes: status('running', 'stopped') },
  ]);
});

it('notices a lost node after the clock has been a year ahead, and takes a forgotten one back', async () => {
  const [first, second] = [
    app.nest.get(NodeHeartbeat),
    (await app.addNode()).nest.get(NodeHeartbeat),
  ];
  await second.join('http://127.0.0.1:1');
  await app.sql(
    `UPDATE cluster_nodes SET seen_at = now() + '1 year', steady_since = now() + '1 year'`,
  );
  await first.beat();
  expect(await statuses()).toEqual(['running', 'running', 'stopped']);
  await app.sql(`UPDATE cluster_nodes SET steady_since = steady_since - interval '1 minute'`);
  await first.beat();
  expect(await statuses()).toEqual(['running', 'lost', 'stopped']);

  await (await app.addNode()).nest.get(NodeHeartbeat).join('http://127.0.0.1:2');
  expect(await statuses()).toEqual(['running', 'running']);
  await second.beat();
  expect(await statuses()).toEqual(['running', 'running', 'running']);
});

it('shows the nodes to admins only', async () => {
  const { client } = await newReseller(app, 'north');
  expect((await client.send('GET', '/cluster')).status).toBe(403);
});
