import { listed } from '../../test/support/back-office';
import { eventually, useApp } from '../../test/support/test-app';
import { fillDemo } from '.';

const app = useApp();
const MONTH = 'from=2000-01-01';
let lines: string[];

beforeAll(async () => {
  lines = await fillDemo(app.nest);
});

it('names sign-ins that work, and fills only once', async () => {
  const usernames = lines.slice(1).map((line) => line.trim().split(' ')[0]);
  expect(usernames).toEqual(['admin', 'sara', 'northnet', 'hillside', 'omar']);
  for (const username of usernames) await app.signIn(username);
  expect(await fillDemo(app.nest)).toEqual([]);
});

it('covers every resource over a month that ends now', async () => {
  expect(await listed(app.admin, `/audit/groups?by=entity_type&${MONTH}`, 'key')).toEqual(
    expect.arrayContaining([
      'subscriber',
      'service',
      'reseller',
      'nas_device',
      'invoice',
      'ticket',
      'user',
      'permission_group',
      'api_key',
      'settings',
    ]),
  );
  expect((await app.admin.get('/invoices?status=unpaid')).meta.total).toBeGreaterThanOrEqual(10);
  const [span] = await app.sql(
    `SELECT count(DISTINCT created_at::date)::integer AS days, max(created_at) <= now() AS past FROM audit_logs`,
  );
  expect(span.days).toBeGreaterThanOrEqual(30);
  expect(span.past).toBe(true);
});

it('has something to find in the last week', async () => {
  const descriptions = (query: string) => listed(app.admin, `/audit?${query}`, 'description');
  expect(await descriptions('q=info1633&action=update')).toEqual([
    'Updated subscriber "info1633": Price: $25.00 → $1.00',
    'Updated subscriber "info1633": Status: Active → Inactive, Price: $0.00 → $25.00',
  ]);
  expect(await descriptions('action=bulk_action')).toEqual([
    'ChangeBulk: Delete for 24 subscribers',
    expect.stringMatching(/^ChangeBulk: Bulk renewed for \d+ subscribers \(3 failed\)$/),
  ]);
  expect(await listed(app.admin, '/audit?action=delete&q=info2043', 'impersonator')).toMatchObject([
    { username: 'admin' },
  ]);
  expect(await listed(app.admin, '/audit?outcome=denied', 'username')).toEqual(['omar']);
  expect((await listed(app.admin, '/audit/groups?by=ip&action=login_failed', 'key'))[0]).toBe(
    '203.0.113.66',
  );
  expect(await listed(app.admin, '/audit?action=login&ip=203.0.113.66', 'username')).toEqual([
    'karim',
  ]);
  await eventually(async () => expect(await descriptions('action=alert')).toHaveLength(3));
});
