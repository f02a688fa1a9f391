import { ROUTE_CASES } from './cases';
import { addressed, documentedRoutes, useRouteApp } from './route-case';

const app = useRouteApp();

it('has a case for every route that can change something', async () => {
  const routes = await documentedRoutes(app, ['POST', 'PUT', 'PATCH', 'DELETE']);
  expect(Object.keys(ROUTE_CASES).sort()).toEqual(routes.sort());
});

it.each(Object.entries(ROUTE_CASES))('%s writes its entry', async (route, prepare) => {
  const call = await prepare(app);
  const { by, method, path } = addressed(app, route, call);
  const caller = by.with({
    'x-real-ip': '198.51.100.7',
    'user-agent': 'route-test',
    'x-audit-reason': 'a%20reason',
  });
  let requestId;
  const entries = await app.entriesOf(async () => {
    const { status, text, headers } = await caller.send(method, path, call.body);
    expect(`${status} ${text}`).toMatch(/^2/);
    requestId = headers.get('x-request-id');
  });

  const fromRequest = {
    username: 'admin',
    ip_address: '198.51.100.7',
    user_agent: 'route-test',
    reason: 'a reason',
    request: { id: requestId, method, path: `/api${path}` },
  };
  // An ingested event tells of a request that another system served.
  const surroundings = route === 'POST /audit/events' ? {} : fromRequest;
  const expected = call.entry ? [...(call.cascade ?? []), call.entry] : [];
  expect(entries).toMatchObject(expected.map((entry) => ({ ...surroundings, ...entry })));
});
