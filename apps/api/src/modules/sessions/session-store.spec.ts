import { randomUUID } from 'node:crypto';
import { ApiClient } from '../../../test/support/api-client';
import { enrol, freshIp, PASSWORD, people, statusOf, totpCode } from '../../../test/support/people';
import { useApp } from '../../../test/support/test-app';
import { whileAhead, YEAR_MS } from '../../../test/support/wrong-clock';
import { SessionStore } from './session-store';
import { type Session, SessionTokens } from './session-tokens';

const app = useApp({ backgroundJobs: false });
const { user, reseller, login, lastEntry } = people(app);
const prune = () => app.nest.get(SessionStore).prune();
const status = (api: ApiClient) => statusOf(api, 'GET', '/auth/me');

describe('after the clock has been a year ahead', () => {
  it('tokens from before are as they were, and those from that time are void', async () => {
    const [staying, gone] = [await user(), await user()];
    await gone.api.post('/auth/logout');
    const ahead = await whileAhead(app, YEAR_MS, async () => {
      await prune();
      expect(await status(staying.api)).toBe(401);
      return app.signIn();
    });
    expect([await status(staying.api), await status(gone.api), await status(ahead)]).toEqual([
      200, 401, 401,
    ]);
    await prune();
    expect(await whileAhead(app, YEAR_MS, () => status(ahead))).toBe(401);
  });

  it("a key's last use is put right by the next", async () => {
    const { id, key } = await app.admin.post('/api-keys', { name: 'k', permissions: [] });
    await whileAhead(app, YEAR_MS, () => status(new ApiClient(app.url, key)));
    await status(new ApiClient(app.url, key));
    const { last_used_at } = await app.admin.get(`/api-keys/${id}`);
    expect(Date.parse(last_used_at)).toBeLessThanOrEqual(Date.now());
  });

  it('two-factor codes work, each once', async () => {
    const { api, username } = await user();
    const { secret } = await enrol(api);
    const signIn = async (code: string) =>
      (await login(username, PASSWORD, freshIp(), code)).status;
    const codeAhead = totpCode(secret, YEAR_MS / 30_000);
    expect(await whileAhead(app, YEAR_MS, () => signIn(codeAhead))).toBe(200);
    const code = totpCode(secret, 1);
    expect([await signIn(code), await signIn(code)]).toEqual([200, 401]);
  });
});

it('forgets the oldest expired sessions, each with its place on the blacklist', async () => {
  await prune();
  await app.sql(`
    INSERT INTO sessions SELECT gen_random_uuid(), '2020-01-01'::date + n * interval '1 s'
    FROM generate_series(1, 10050) n;
    INSERT INTO token_blacklist SELECT id, expires_at FROM sessions WHERE expires_at < now()`);
  await prune();
  expect(
    await app.sql(`SELECT count(s.id)::int AS kept, count(*) FILTER (WHERE s.id IS NULL)::int AS orphans
      FROM sessions s FULL JOIN token_blacklist b ON b.session_id = s.id`),
  ).toEqual([{ kept: 10_000, orphans: 0 }]);
  expect(await status(app.admin)).toBe(200);
});

it('keeps sessions through a full vacuum', async () => {
  await app.sql('VACUUM (FULL, FREEZE) sessions');
  expect(await status(app.admin)).toBe(200);
});

describe('a token from before sessions had rows', () => {
  async function rowless(api: ApiClient, changes: Partial<Session> = {}) {
    const tokens = app.nest.get(SessionTokens);
    const session = { ...(await tokens.read(api.token)), id: randomUUID(), stored: undefined };
    return new ApiClient(app.url, await tokens.sign({ ...session, ...changes }));
  }

  it('goes on if the log has its login, and can be logged out', async () => {
    const old = await rowless((await user()).api);
    expect(await status(old)).toBe(200);
    await old.post('/auth/logout');
    expect(await status(old)).toBe(401);
  });

  it('gets a closing entry if it is an impersonation', async () => {
    const { id } = await reseller();
    const { token } = await app.admin.post('/auth/impersonate', { reseller_id: id });
    const old = await rowless(new ApiClient(app.url, token));
    await old.post('/auth/impersonate/stop');
    expect((await lastEntry()).description).toMatch(/^Ended impersonating/);
  });

  it("is refused if the log has another's login under that id, or none at that time", async () => {
    const { api } = await user();
    const { expires } = await app.nest.get(SessionTokens).read(api.token);
    expect(await status(await rowless(api, { username: 'a lost collector' }))).toBe(401);
    expect(await status(await rowless(api, { expires: expires - 60 }))).toBe(401);
  });

  it('is refused after a restore', async () => {
    const old = await rowless((await user()).api);
    await app.sql(`INSERT INTO audit_logs (created_at, action, entity_type, description)
      VALUES (now(), 'restore', 'backup', 'Restored')`);
    expect(await status(old)).toBe(401);
  });
});
