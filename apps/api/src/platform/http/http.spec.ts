import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { ADMIN_PASSWORD, eventually, useApp } from '../../../test/support/test-app';
import { closeApp, createApp } from '../../app/create-app';

const app = useApp();
const JSON_TYPE = { 'content-type': 'application/json' };

function post(path: string, body: string | Buffer, headers: object = JSON_TYPE) {
  const authorization = `Bearer ${app.admin.token}`;
  return fetch(`${app.url}/api${path}`, {
    method: 'POST',
    body,
    headers: { authorization, ...headers },
  });
}

async function expectProblem(answer: Promise<Response>, status: number, detail: RegExp) {
  const response = await answer;
  expect(await response.json()).toMatchObject({ status, detail: expect.stringMatching(detail) });
  expect(response.status).toBe(status);
  expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(response.headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
}

describe('bodies', () => {
  const nested = (depth: number) => `{"name":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;
  const wide = JSON.stringify(Object.fromEntries(Array.from({ length: 1_001 }, (_, n) => [n, n])));

  it.each([
    ['broken JSON', '{"password": hunter2}', 400, /^The body is not valid JSON\.$/],
    ['JSON broken at a known place', '{"a":1,}', 400, /at position 7/],
    ['another encoding', Buffer.from('{"name":"é"}', 'latin1'), 400, /UTF-8/],
    ['33 levels', nested(33), 400, /at most 32 levels/],
    ['32 levels only for its content', nested(32), 400, /^name /],
    ['1,001 fields', wide, 400, /at most 1000 fields/],
    ['over 1 MiB', `"${'x'.repeat(2 ** 20)}"`, 413, /at most 1 MiB/],
  ])('refuses %s', (_name, body, status, detail) =>
    expectProblem(post('/services', body), status, detail),
  );

  it('refuses a form', () =>
    expectProblem(
      post('/services', 'name=x', { 'content-type': 'application/x-www-form-urlencoded' }),
      415,
      /application\/json/,
    ));

  it('refuses a streamed body that turns out too large', async () => {
    const body = new Blob([' '.repeat(2 ** 20 + 1)]).stream();
    const answer = fetch(`${app.url}/api/auth/login`, {
      method: 'POST',
      body,
      duplex: 'half',
      headers: JSON_TYPE,
    });
    await expectProblem(answer, 413, /too large/);
  });

  it('takes a BOM, and brackets and quotes inside text', async () => {
    const name = `\\"${'['.repeat(40)}`;
    const response = await post('/services', `\uFEFF${JSON.stringify({ name, price: 1 })}`);
    expect(await response.json()).toMatchObject({ name });
  });

  it('takes an empty body that is called JSON', async () => {
    const session = await app.signIn();
    expect((await session.with(JSON_TYPE).send('POST', '/auth/logout')).status).toBeLessThan(300);
  });

  it.each([
    ['/subscribers/bulk', 4, 400, /odd/],
    ['/audit/events', 8, 403, /API key/],
  ])('allows %s %i MiB', async (path, mib, status, handlersAnswer) => {
    const padded = (size: number) => '{"odd":1}'.padEnd(size);
    await expectProblem(post(path, padded(mib * 2 ** 20)), status, handlersAnswer);
    await expectProblem(post(path, padded(mib * 2 ** 20 + 1)), 413, new RegExp(`${mib} MiB`));
  });
});

describe('requests that reach no handler', () => {
  it.each([
    ['/api/nothing', 404, /nothing/],
    ['/api/services/%E0%A4%A', 400, /percent-encoding/],
    [`/api/services/${'1'.repeat(500)}`, 414, /too long/],
    [`/api/audit?q=${'x'.repeat(20_000)}`, 431, /16 KiB/],
  ])('get a problem document (%#)', (path, status, detail) =>
    expectProblem(fetch(app.url + path), status, detail),
  );

  it('get one even if they are not HTTP', async () => {
    const socket = connect(Number(new URL(app.url).port), '127.0.0.1').end('hello\r\n\r\n');
    expect(await text(socket)).toMatch(/^HTTP\/1.1 400 .*X-Request-Id.*"status":400/s);
  });
});

it('names a parameter or a field that a route has no use for', async () => {
  const { id } = await app.admin.post('/services', { name: 'Kept', price: 1 });
  const byQuery = await app.admin.send('DELETE', `/services/${id}?dry_run=1`);
  const byBody = await app.admin.send('DELETE', `/services/${id}`, { dry_run: true });
  for (const { body } of [byQuery, byBody])
    expect(body).toMatchObject({ status: 400, errors: [{ field: 'dry_run' }] });
  expect(await app.admin.get(`/services/${id}`)).toMatchObject({ name: 'Kept' });
});

it.each(['/health', '/services', '/audit/export', '/nothing'])(
  'sends the security headers on %s',
  async (path) => {
    const { headers } = await app.admin.send('GET', path);
    expect(Object.fromEntries(headers)).toMatchObject({
      'cache-control': 'no-store',
      'content-security-policy': expect.stringContaining("default-src 'self'"),
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
    });
  },
);

describe('a change by cookie', () => {
  const change = async (headers: Record<string, string>) => {
    const client = app.anonymous.with({
      cookie: `auditrail_session=${app.admin.token}`,
      ...headers,
    });
    return (await client.send('PATCH', '/settings', { currency: 'USD' })).status;
  };

  it.each<Record<string, string>>([
    { origin: 'https://other.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { 'sec-fetch-site': 'cross-site', authorization: 'Basic YTpi' },
  ])('is refused with %j', async (headers) => expect(await change(headers)).toBe(403));

  it('is taken from its own page, behind a proxy too, and from a script', async () => {
    expect(await change({ origin: app.url })).toBe(200);
    expect(await change({ origin: 'https://panel.example', 'sec-fetch-site': 'same-origin' })).toBe(
      200,
    );
    expect(
      await change({ origin: 'http://panel.example', 'x-forwarded-host': 'panel.example' }),
    ).toBe(200);
    expect(await change({})).toBe(200);
  });

  it('cannot be prepared by signing in from another site', async () => {
    const foreign = app.anonymous.with({ origin: 'https://other.example' });
    const answer = await foreign.send('POST', '/auth/login', {
      username: 'admin',
      password: ADMIN_PASSWORD,
    });
    expect(answer.status).toBe(403);
  });
});

it('limits the rate of each address, but not of health checks', async () => {
  const node = await app.addNode({ rateLimit: 2 });
  const from = (ip: string, path = '/services') =>
    node.anonymous.with({ 'x-real-ip': ip }).send('GET', path);
  const answers = [await from('203.0.113.1'), await from('203.0.113.1'), await from('203.0.113.1')];
  expect(answers.map(({ status }) => status)).toEqual([401, 401, 429]);
  expect(Number(answers[2].headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await from('203.0.113.2')).status).toBe(401);
  expect((await from('203.0.113.1', '/health')).status).toBe(200);
  await node.close();
});

it('logs a request and its failure under one id, without its query or body', async () => {
  const lines: string[] = [];
  const stdout = jest
    .spyOn(process.stdout, 'write')
    .mockImplementation((line) => lines.push(String(line)) > 0);
  const node = await app.addNode({ logLevel: 'info' });
  await app.sql(`ALTER TABLE services ADD CONSTRAINT broken CHECK (name <> 'canary')`);
  try {
    const admin = await node.signIn();
    await admin.get('/audit?q=canary');
    const { headers } = await admin.send('POST', '/services', { name: 'canary', price: 1 });
    const request_id = headers.get('x-request-id');
    await eventually(() =>
      expect(
        lines.map((line) => JSON.parse(line)).filter((line) => line.request_id === request_id),
      ).toMatchObject([
        { level: 'error', msg: expect.stringContaining('broken') },
        { level: 'info', method: 'POST', path: '/api/services', status: 500, ip: '127.0.0.1' },
      ]),
    );
    for (const secret of ['canary', ADMIN_PASSWORD, admin.token])
      expect(lines.join()).not.toContain(secret);
  } finally {
    await node.close();
    await app.restart();
    stdout.mockRestore();
  }
});

it('serves the web application for any page, and files by their kind', async () => {
  const root = mkdtempSync(join(tmpdir(), 'auditrail-web-'));
  mkdirSync(join(root, 'assets'));
  writeFileSync(join(root, 'index.html'), 'page');
  writeFileSync(join(root, 'assets/a-1.js'), 'script');
  writeFileSync(join(root, 'assets/a-1.js.gz'), gzipSync('script'));
  const nest = await createApp({ ...app.config, backgroundJobs: false }, root);
  await nest.listen(0, '127.0.0.1');
  const url = await nest.getUrl();
  try {
    for (const path of ['/', '/audit?ip=203.0.113.7', '/users/a.b']) {
      const page = await fetch(url + path);
      expect([await page.text(), page.headers.get('cache-control')]).toEqual([
        'page',
        'public, max-age=0',
      ]);
    }
    const script = await fetch(`${url}/assets/a-1.js`);
    expect(await script.text()).toBe('script');
    expect(Object.fromEntries(script.headers)).toMatchObject({
      'content-encoding': 'gzip',
      'cache-control': expect.stringContaining('immutable'),
      vary: expect.stringMatching(/accept-encoding/i),
    });
    for (const path of [
      '/api',
      '/api/nothing',
      '/assets/gone.js',
      '/assets/',
      '/robots.txt',
      '/assets/..%2findex.html',
      '/assets/%00',
    ]) {
      await expectProblem(fetch(url + path), 404, /./);
    }
  } finally {
    await closeApp(nest);
    rmSync(root, { recursive: true });
  }
});
