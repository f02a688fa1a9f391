import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { Client } from 'pg';
import { eventually, useApp } from '../../../test/support/test-app';

const app = useApp({ logLevel: 'silent' });

/** A relay to the test database, which can drop its connections or swallow their bytes. */
async function startRelay(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let mode: 'open' | 'refusing' | 'silent' = 'open';
  const server = createServer((client) => {
    if (mode === 'refusing') return client.destroy();
    const upstream = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => mode === 'open' && to.write(bytes));
      from.on('error', () => undefined).on('close', () => to.destroy());
    }
  });
  // So that a failed test doesn't keep Jest from ending.
  server.listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  return {
    url: Object.assign(new URL(databaseUrl), {
      host: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    }).href,
    close: () => server.close(),
    set(next: typeof mode) {
      mode = next;
      if (mode !== 'silent') sockets.forEach((socket) => socket.destroy());
    },
  };
}

it.each(['refusing', 'silent'] as const)(
  'answers 503 while the database is %s, then recovers',
  async (mode) => {
    const relay = await startRelay(app.config.databaseUrl);
    const node = await app.addNode({ databaseUrl: relay.url });
    const admin = await node.signIn();
    const statuses = async () => {
      const answers = await Promise.all([
        admin.send('GET', '/health/live'),
        admin.send('GET', '/health'),
        admin.send('GET', '/audit'),
        admin.send('POST', '/services', { name: mode, price: 1 }),
      ]);
      return answers.map(({ status }) => status);
    };
    await admin.get('/audit');

    relay.set(mode);
    expect(await statuses()).toEqual([200, 503, 503, 503]);
    expect(await statuses()).toEqual([200, 503, 503, 503]);
    relay.set('open');
    await eventually(() => admin.get('/health'));
    expect(await statuses()).toEqual([200, 200, 200, 201]);
    await node.close();
    relay.close();
  },
);

it('finishes and seals a running change before it stops', async () => {
  const { id } = await app.admin.post('/services', { name: 'Slow', price: 1 });
  const blocker = new Client(app.superuserUrl);
  await blocker.connect();
  await blocker.query(`BEGIN; SELECT FROM services WHERE id = ${id} FOR UPDATE`);
  const change = app.admin.patch(`/services/${id}`, { price: 2 });
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'`;
  await eventually(async () => expect(await app.sql(waiting)).toHaveLength(1));

  const closing = app.close();
  await expect(app.anonymous.get('/health')).rejects.toThrow('fetch failed');
  await blocker.end();
  expect(await change).toMatchObject({ price: '2.00' });
  await closing;
  const sealed = `SELECT FROM audit_logs JOIN audit_leaves ON entry_id = id WHERE action = 'update' AND entity_name = 'Slow'`;
  expect(await app.sql(sealed)).toHaveLength(1);
});
