import type { Alert } from '@auditrail/core/internal';
import { writeEntries } from '../support/entries';
import { allSealed, newKey, newReseller, recordEntry } from '../support/following';
import { eventually, useApp } from '../support/test-app';

const app = useApp();
const MINUTE = 60_000;
const LAST_WEEK = Math.floor(Date.now() / MINUTE) * MINUTE - 7 * 24 * 60 * MINUTE;

/** The open alerts, oldest first, once the rules have seen everything. */
async function openAlerts(): Promise<Alert[]> {
  await eventually(async () => {
    const [{ done }] = await app.sql(`
      SELECT NOT EXISTS (SELECT FROM audit_seal_queue) AND (SELECT count(*) FROM audit_leaves) =
        (SELECT position FROM audit_cursors WHERE name = 'alerts') AS done`);
    expect(done).toBe(true);
  });
  return (await app.admin.get('/audit/alerts')).data.reverse();
}

/** The alerts raised since the last call. */
async function newAlerts() {
  const alerts = await openAlerts();
  for (const { id } of alerts) await app.admin.post(`/audit/alerts/${id}/acknowledge`);
  return alerts;
}

const newDescriptions = async () => (await newAlerts()).map((alert) => alert.description);

async function evidenceOf(alert?: Alert) {
  const query = new URLSearchParams(alert?.evidence as Record<string, string>);
  return (await app.admin.get(`/audit?${query}`)).data.map(({ action }: never) => action);
}

async function failLogins(ip: string, count: number, startMinute: number, gapMs = 1_000) {
  for (let at = 0; at < count; at++) {
    const now = new Date(LAST_WEEK + startMinute * MINUTE + at * gapMs);
    await recordEntry(app, { action: 'login_failed', outcome: 'failure' }, { ip, now });
  }
}

test('a real flood raises one alert, and the login after it another, each with its evidence', async () => {
  const visitor = app.anonymous.with({ 'x-real-ip': '203.0.113.7' });
  for (let at = 0; at < 10; at++) {
    await visitor.send('POST', '/auth/login', { username: `guess${at}`, password: 'wrong' });
  }
  const [flood, ...others] = await newAlerts();
  expect(others).toEqual([]);
  expect(flood?.description).toBe(
    'Flood of failed logins: 10 entries from 203.0.113.7 within 10 min',
  );
  expect(await evidenceOf(flood)).toEqual(Array(10).fill('login_failed'));
  expect(await app.admin.get(`/audit/${flood?.entry_id}`)).toMatchObject({
    action: 'alert',
    changes: [{ field: 'evidence', new: { ...flood?.evidence, to: expect.any(String) } }],
  });

  await recordEntry(app, { action: 'login' }, { ip: '203.0.113.8' });
  await recordEntry(app, { action: 'login' }, { ip: '203.0.113.7' });
  expect(await newAlerts().then((alerts) => Promise.all(alerts.map(evidenceOf)))).toEqual([
    ['login', ...Array(10).fill('login_failed')],
  ]);
});

test("windows go by the entries' times: one alert in each, and none for a trickle", async () => {
  await failLogins('198.51.100.1', 25, 0);
  await failLogins('198.51.100.2', 15, 0, 2 * MINUTE);
  await recordEntry(app, { action: 'login' }, { ip: '198.51.100.1', now: new Date(LAST_WEEK - 1) });
  expect(await newAlerts()).toMatchObject([{ evidence: { ip: ['198.51.100.1'] } }]);
  await failLogins('198.51.100.1', 10, 5);
  expect(await newAlerts()).toEqual([]);
  await failLogins('198.51.100.1', 10, 30);
  expect(await newAlerts()).toHaveLength(1);
});

describe('a burst', () => {
  const failures = (ip_address: string, count: number, start = LAST_WEEK) =>
    Array.from({ length: count }, (_entry, at) => ({
      action: 'login_failed',
      ip_address,
      created_at: new Date(start + at * 2_000).toISOString(),
    }));
  const found = async ({ evidence }: Alert) =>
    (await app.admin.get(`/audit?${new URLSearchParams(evidence as never)}`)).meta.total;
  const told = async () =>
    Promise.all((await newAlerts()).map(async (alert) => [alert.description, await found(alert)]));
  const sealedFor = async (ip: string) =>
    (await app.admin.get(`/audit?action=alert&order=asc&q=${ip}`)).data.map(({ description }) =>
      Number(/\d+/.exec(description)),
    );
  async function writeInTurn(...batches: ReturnType<typeof failures>[]) {
    for (const batch of batches) {
      await writeEntries(app, batch);
      await openAlerts();
    }
  }

  test('that is ingested at once is reported whole', async () => {
    const key = await newKey(app.admin, 'radius');
    const events = failures('203.0.113.20', 286, Date.now() - 10 * MINUTE).map((event, at) => ({
      ...event,
      external_id: String(at),
      entity_type: 'user',
      description: 'Failed',
    }));
    await key.post('/audit/events', { events });
    expect(await told()).toEqual([
      ['Flood of failed logins: 286 entries from 203.0.113.20 within 10 min', 286],
    ]);
    expect(await sealedFor('203.0.113.20')).toEqual([286]);
  });

  test('that goes on has one alert, which grows, and an entry for each window', async () => {
    const all = failures('203.0.113.21', 700);
    await writeInTurn(all.slice(0, 10), all.slice(10, 286), all.slice(286, 400));
    // As if it had outlasted its first tallies.
    await app.sql('DELETE FROM audit_alert_tallies WHERE last_ms < $1', [LAST_WEEK + MINUTE]);
    await writeInTurn(all.slice(400, 650), all.slice(650));
    expect(await told()).toEqual([
      ['Flood of failed logins: 700 entries from 203.0.113.21 within 24 min', 700],
    ]);
    expect(await sealedFor('203.0.113.21')).toEqual([10, 400, 700]);
  });

  test('is found whole by its first entry, and is recorded whole once it has ended', async () => {
    const all = failures('203.0.113.26', 286);
    await writeInTurn(all.slice(0, 10), all.slice(10));
    const [alert] = await newAlerts();
    const [link] = (await app.admin.get(`/audit/${alert?.entry_id}`)).changes;
    expect(await found({ evidence: link.new } as Alert)).toBe(286);
    expect(await sealedFor('203.0.113.26')).toEqual([10]);

    await app.sql(`UPDATE audit_alerts SET grown_at = grown_at - interval '10 min'`);
    await eventually(async () => expect(await sealedFor('203.0.113.26')).toEqual([10, 286]));
    // Neither this burst nor one whose entry was already whole gets another.
    expect(
      await app.sql('SELECT FROM audit_alerts WHERE grown_at < now() - $1::interval', ['10 min']),
    ).toEqual([]);
    expect(await sealedFor('203.0.113.20')).toEqual([286]);
  });

  test.each([
    ['203.0.113.27', 60_000, ['30 entries', 'after 30 entries']],
    ['203.0.113.28', -1, ['30 entries']],
    ['203.0.113.29', 31 * MINUTE, ['30 entries']],
  ])('from %s that arrives after a login at %i ms goes by the times', async (ip, ms, expected) => {
    const all = failures(ip, 30);
    const login = failures(ip, 1, LAST_WEEK + ms).map((entry) => ({ ...entry, action: 'login' }));
    await writeInTurn(login, all.slice(0, 5), all.slice(5, 20), all.slice(20));
    const counts = (await newDescriptions()).map((text) => /: (.* entries)/.exec(text)?.[1]);
    expect(counts.sort()).toEqual(expected);
  });

  test('that comes newest first has one alert', async () => {
    const all = failures('203.0.113.22', 700);
    await writeInTurn(all.slice(690), all.slice(300, 690), all.slice(0, 300));
    expect(await told()).toEqual([[expect.stringContaining('700 entries'), 700]]);
  });

  test('that outlasts its acknowledgement by a window is reported again', async () => {
    const all = failures('203.0.113.23', 320);
    await writeInTurn(all.slice(0, 10));
    expect(await newAlerts()).toHaveLength(1);
    await writeInTurn(all.slice(10, 300));
    expect(await newAlerts()).toEqual([]);
    await writeInTurn(all.slice(300));
    expect(await told()).toEqual([[expect.stringContaining('319 entries'), 319]]);
  });

  test('before a login counts whole, however long it was and whatever comes late', async () => {
    const all = failures('203.0.113.24', 1_201);
    const login = all.splice(-1).map((entry) => ({ ...entry, action: 'login' }));
    await writeInTurn(all.slice(100), login, all.slice(0, 100));
    expect(await told()).toEqual([
      [expect.stringContaining('logins: 1,200 entries'), 1_200],
      [expect.stringContaining('after 1,200 entries from 203.0.113.24 within 40 min'), 1_201],
    ]);
  });

  test('that was dated a year ahead neither hides nor joins the next one', async () => {
    const ahead = LAST_WEEK + 365 * 24 * 60 * MINUTE;
    await writeInTurn(failures('203.0.113.25', 11, ahead), failures('203.0.113.25', 12));
    expect((await told()).map(([, total]) => total)).toEqual([11, 12]);
  });
});

test('a restart neither forgets what was counted nor counts it again', async () => {
  await failLogins('198.51.100.3', 9, 0);
  await app.restart();
  expect(await newAlerts()).toEqual([]);
  await app.restart({ backgroundJobs: false });
  await failLogins('198.51.100.3', 1, 1);
  await app.restart();
  expect(await newDescriptions()).toEqual([expect.stringContaining('10 entries')]);
});

test('an entry that sums up failed logins counts for them all', async () => {
  const count = { field: 'count', label: 'Count', old: null, new: 500, old_text: '', new_text: '' };
  await recordEntry(app, { action: 'login_failed', changes: [count] }, { ip: '198.51.100.4' });
  await openAlerts();
  const name = { ...count, field: 'username', new: 'victim' };
  for (const changes of [[name, { ...count, new: 20 }], [{ ...count, new: 'many' }]]) {
    await recordEntry(app, { action: 'login_failed', changes }, { ip: '198.51.100.4' });
  }
  expect(await newDescriptions()).toEqual([expect.stringContaining('521 entries')]);
});

test('a large bulk delete raises an alert, and a large bulk update does not', async () => {
  const items = Array.from({ length: 20 }, (_item, at) => ({
    entity_id: String(at),
    entity_name: null,
    outcome: 'success' as const,
    error: null,
    changes: [],
  }));
  await recordEntry(app, { action: 'bulk_action', bulk: { operation: 'update', items } });
  await recordEntry(app, { action: 'bulk_action', bulk: { operation: 'delete', items } });
  expect(await newDescriptions()).toEqual(['Large bulk delete: 20 targets by system within 1 min']);
});

test("foreign events count only while fresh, and can't pose as an integrity failure", async () => {
  const key = await newKey(app.admin, 'vpn');
  const failures = (ip_address: string, time: number) =>
    Array.from({ length: 10 }, (_event, at) => ({
      external_id: `${ip_address}-${at}`,
      created_at: new Date(time).toISOString(),
      action: 'login_failed',
      entity_type: 'user',
      description: 'Failed',
      ip_address,
    }));
  const integrity = { action: 'alert', outcome: 'failure', entity_type: 'audit_log' } as const;
  const posing = { ...failures('192.0.2.3', Date.now())[0], ...integrity };
  await key.post('/audit/events', {
    events: [...failures('192.0.2.1', LAST_WEEK), ...failures('192.0.2.2', Date.now()), posing],
  });
  expect(await newDescriptions()).toEqual([expect.stringContaining('from 192.0.2.2')]);
  await recordEntry(app, { ...integrity, entityType: 'audit_log' });
  expect(await newAlerts()).toMatchObject([{ rule_name: 'Failed integrity check' }]);
});

test('a new rule ignores history and alerts, stops when switched off, and is audited', async () => {
  const filter = { action: ['restore', 'alert'] };
  await recordEntry(app, { action: 'restore' });
  const settings = { name: 'Any', filter, threshold: 1, window_minutes: 1, group_by: 'action' };
  const { id } = await app.admin.post('/audit/alert-rules', settings);
  expect(await newAlerts()).toEqual([]);
  await recordEntry(app, { action: 'restore' });
  expect(await newDescriptions()).toEqual(['Any: 1 entry with action restore within 1 min']);

  await app.admin.patch(`/audit/alert-rules/${id}`, { filter: { action: 'alert,restore' } });
  await app.admin.patch(`/audit/alert-rules/${id}`, { is_active: false });
  await recordEntry(app, { action: 'restore' }, { now: new Date(LAST_WEEK) });
  expect(await newAlerts()).toEqual([]);
  await app.admin.delete(`/audit/alert-rules/${id}`);
  expect((await app.admin.get('/audit?entity_type=alert_rule')).data).toMatchObject([
    { description: 'Deleted alert rule "Any"' },
    { description: 'Updated alert rule "Any": Active: Yes → No' },
    { description: 'Created alert rule "Any"' },
  ]);
});

test('a rule may use every filter parameter', async () => {
  const filter = {
    user: ['ann'],
    action: ['update'],
    entity_type: ['sample'],
    outcome: ['success'],
    source: ['panel'],
    ip: ['2001:db8::/32'],
    user_id: '77',
    entity_id: '5',
    request_id: 'r1',
    from: '2020-01-01',
    q: "100% o'clock",
  };
  await app.admin.post('/audit/alert-rules', {
    name: 'All',
    filter,
    threshold: 1,
    window_minutes: 1,
  });
  await recordEntry(
    app,
    {
      actor: { userId: 77, username: 'ann', userType: 'support' },
      entityId: 5,
      description: "At 100% O'Clock",
    },
    { ip: '2001:db8::1', request: { id: 'r1', method: 'PATCH', path: '/', params: {} } },
  );
  expect(await newAlerts()).toMatchObject([{ rule_name: 'All' }]);
});

test('only admins see alerts, and an acknowledgement is recorded once', async () => {
  await failLogins('198.51.100.5', 10, 0);
  const [alert] = await newAlerts();
  await app.admin.post(`/audit/alerts/${alert?.id}/acknowledge`);
  await allSealed(app);
  const entries = await app.admin.get(`/audit?entity_type=alert&entity_id=${alert?.id}`);
  expect(entries.data).toMatchObject([
    { username: 'admin', description: 'Acknowledged alert "Flood of failed logins"' },
    { action: 'alert' },
  ]);
  const { client } = await newReseller(app, 'north');
  for (const path of ['/audit/alerts', '/audit/alert-rules']) {
    expect((await client.send('GET', path)).status).toBe(403);
  }
});
