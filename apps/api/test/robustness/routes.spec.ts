import { Logger } from '@nestjs/common';
import fc from 'fast-check';
import { PERMISSIONS } from '../../src/modules/access/permissions';
import { startReceiver } from '../delivering/receiver';
import type { ApiClient } from '../support/api-client';
import { allSealed, newKey } from '../support/following';
import { useApp } from '../support/test-app';
import { type Call, type Route, slotsOf, usualCall } from './odd-requests';
import { runs, SEED } from './odd-values';
import { PASSWORD, UsualValues } from './usual-values';

const app = useApp({ webhookAllowedTargets: ['127.0.0.1'] });
const logged = jest.spyOn(Logger.prototype, 'error');
const SETTINGS = { lockout_attempts: 0, admin_ip_allowlist: [], timezone: 'Asia/Beirut' };

let routes: Route[], usual: UsualValues, reseller: ApiClient;
let receiver: Awaited<ReturnType<typeof startReceiver>>;

/** Makes a record through the route that creates its kind. */
function create(path: string, fields = {}) {
  const route = routes.find((it) => it.method === 'POST' && it.path === path);
  return route && app.admin.post(path, { ...usualCall(route, usual).body, ...fields });
}

beforeAll(async () => {
  const document = await app.admin.get('/openapi.json');
  routes = Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, { parameters = [], requestBody }]) => ({
      method: method.toUpperCase(),
      path: path.replace('/api', ''),
      parameters,
      bodySchema: requestBody?.content['application/json'].schema,
    })),
  );
  receiver = await startReceiver();
  usual = new UsualValues(document);
  const { known } = usual;
  known.url = receiver.url;
  known.permission_group_id = (await create('/permission-groups', { permissions: PERMISSIONS })).id;
  const owner = await create('/resellers', { permission_group_id: known.permission_group_id });
  known.reseller_id = known.parent_id = owner.id;
  known.login_name = owner.username;
  known.service_id = (await create('/services')).id;
  known.subscriber_id = (await create('/subscribers', { reseller_id: owner.id })).id;
  reseller = await app.signIn(owner.username, PASSWORD);
  await app.admin.patch('/settings', SETTINGS);
});
afterAll(() => receiver?.stop());

/** A record for the route to work on, and who calls it. Signing out and the like use up a caller. */
async function prepare({ method, path }: Route) {
  if (method === 'POST' && path.startsWith('/auth/')) {
    const { username } = await create('/users', { user_type: 'admin' });
    return { id: '', callers: [await app.signIn(username, PASSWORD)] };
  }
  if (path === '/audit/events') return { id: '', callers: [await newKey(app.admin, 'billing')] };
  const collection = path.includes('{') && path.split('/{')[0];
  const record = collection && (await create(collection));
  if (path.endsWith('/restore')) await app.admin.delete(`${collection}/${record.id}`);
  const [entry] = collection === '/audit' ? (await app.admin.get('/audit?action=create')).data : [];
  const id = record?.id ?? record?.name ?? entry?.id ?? 1;
  return { id: String(id), callers: [app.admin, app.admin, reseller] };
}

async function send(caller: ApiClient, route: Route, id: string, call: Call) {
  const query = Object.entries(call.query).flatMap(([name, values]) =>
    [values].flat().map((value) => `${name}=${value}`),
  );
  const path = `${route.path.replace(/\{\w+\}/, () => call.id ?? id)}?${query.join('&')}`;
  const answer = await caller.with(call.headers).send(route.method, path, call.body);
  // There is a limit to how many of these may exist.
  if (answer.status === 201 && /^\/audit\/(webhooks|alert-rules|searches)$/.test(route.path)) {
    await caller.delete(`${route.path}/${answer.body.id}`);
  }
  return answer;
}

/** Gives what went wrong, and counts the odd requests that were accepted. */
async function drive(route: Route, seed: number, tally: { sent: number; accepted: number }) {
  const faults = [];
  let { id, callers } = await prepare(route);
  const attempt = async (call: Call, turn: number) => {
    const answer = await send(callers[turn % callers.length], route, id, call);
    const usedUp = route.method === 'DELETE' || /^\/auth\/(?!login)/.test(route.path);
    if (usedUp && answer.status < 300) ({ id, callers } = await prepare(route));
    if (route.path === '/settings') await app.admin.patch('/settings', SETTINGS);
    return answer;
  };

  const ordinary = await attempt(usualCall(route, usual), 0);
  // Otherwise its odd variants would all be refused for the wrong reason.
  const needsMore = /two-factor\/enable|impersonate\/stop|consistency/.test(route.path);
  if (ordinary.status >= 500 || ([400, 401, 403].includes(ordinary.status) && !needsMore)) {
    faults.push(`an ordinary call: ${ordinary.text}`);
  }
  for (const [at, slot] of slotsOf(route, usual).entries()) {
    const values = fc.sample(fc.noBias(slot.values), { seed: seed + at, numRuns: runs(3) });
    for (const [turn, odd] of values.entries()) {
      const { status } = await attempt(slot.fill(odd), turn);
      tally.sent += 1;
      tally.accepted += Number(status < 300);
      if (status >= 500) faults.push(`${slot.name} = ${JSON.stringify(odd).slice(0, 200)}`);
    }
  }
  return faults.map((fault) => `${route.method} ${route.path}, ${fault}`);
}

it(
  `answers odd values on every route without a server error (seed ${SEED})`,
  async () => {
    const [faults, tally] = [[], { sent: 0, accepted: 0 }];
    for (const [at, route] of routes.entries()) {
      faults.push(...(await drive(route, SEED * 1_000_000 + at * 1_000, tally)));
    }
    expect(faults).toEqual([]);
    expect(tally.sent).toBeGreaterThan(routes.length * 10);
    expect(tally.accepted).toBeGreaterThan(tally.sent / 10);

    // What was accepted has broken neither the log, nor its readers, nor a background job.
    await allSealed(app);
    expect((await app.admin.post('/audit/verify')).last_verified.intact).toBe(true);
    for (const format of ['csv', 'ndjson', 'bundle']) {
      await app.admin.get(`/audit/export?from=1970-01-01&format=${format}`);
    }
    expect(logged.mock.calls).toEqual([]);
  },
  runs(600_000),
);
