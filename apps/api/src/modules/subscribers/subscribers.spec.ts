import { DateTime } from 'luxon';
import { fresh, listed, statusOf, useBackOffice } from '../../../test/support/back-office';

const app = useBackOffice();
const edit = (id: number, body: object) => app.admin.patch(`/subscribers/${id}`, body);

describe('editing', () => {
  it('describes the changed fields and no others', async () => {
    const { id } = await app.subscriber({ username: 'info1633', price: 0, note: 'kept' });
    const entry = await app.entryOf(() =>
      edit(id, { price: 25, status: 'inactive', note: 'kept' }),
    );
    expect(entry.description).toBe(
      'Updated subscriber "info1633": Status: Active → Inactive, Price: $0.00 → $25.00',
    );
    expect(entry.changes).toEqual([
      {
        field: 'status',
        label: 'Status',
        old: 'active',
        new: 'inactive',
        old_text: 'Active',
        new_text: 'Inactive',
      },
      {
        field: 'price',
        label: 'Price',
        old: '0.00',
        new: '25.00',
        old_text: '$0.00',
        new_text: '$25.00',
      },
    ]);
  });

  it('writes nothing for the same values in another spelling', async () => {
    const { id } = await app.subscriber({
      password: 'same',
      static_ip: '2001:db8::1',
      mac_address: '00:00:5E:00:53:AF',
      expiry_date: '2030-01-31',
    });
    const other = await app.staff(['subscribers.edit']);
    const same = {
      price: 25,
      password: 'same',
      static_ip: '2001:DB8:0::1',
      mac_address: '0000.5e00.53af',
      expiry_date: '2030-01-31',
      note: ' ',
      email: '',
    };
    expect(await app.entriesOf(() => other.api.patch(`/subscribers/${id}`, same))).toEqual([]);
    expect(await app.entriesOf(() => edit(id, {}))).toEqual([]);
    expect((await app.admin.get(`/subscribers/${id}`)).last_modified_by).toBe('admin');
  });

  it('says only that a password changed, and stores a hash', async () => {
    const { id, username } = await app.subscriber();
    const entry = await app.entryOf(() => edit(id, { password: 'another' }));
    expect(entry.description).toBe(`Updated subscriber "${username}": Password changed`);
    const [row] = await app.sql('SELECT password_hash FROM subscribers WHERE id = $1', [id]);
    expect(row.password_hash).toMatch(/^\$argon2id\$/);
  });

  it("starts each of many parallel edits from the one before's value", async () => {
    const { id, service_name } = await app.subscriber({ price: 0 });
    const written = await app.entriesOf(() =>
      Promise.all(
        Array.from({ length: 8 }, async (_, at) =>
          edit(id, { price: at + 1, service_id: (await app.service()).id }),
        ),
      ),
    );
    const entries = written.filter(({ action }) => action === 'update');
    expect(entries).toHaveLength(8);
    let left = [service_name, '$0.00'];
    for (const { changes } of entries) {
      expect([changes[0].old_text, changes[1].old_text]).toEqual(left);
      left = [changes[0].new_text, changes[1].new_text];
    }
    expect(left[1]).toBe(`$${(await app.admin.get(`/subscribers/${id}`)).price}`);
  });

  it('keeps the name that a service had at the time', async () => {
    const [basic, fibre] = [
      await app.service({ name: 'Basic' }),
      await app.service({ name: 'Fibre' }),
    ];
    const { id } = await app.subscriber({ service_id: basic.id });
    const entry = await app.entryOf(() => edit(id, { service_id: fibre.id }));
    await app.admin.patch(`/services/${fibre.id}`, { name: 'Glass' });
    expect((await app.admin.get(`/audit/${entry.id}`)).description).toContain(
      'Service: Basic → Fibre',
    );
    expect((await app.admin.get(`/subscribers/${id}`)).service_name).toBe('Glass');
  });

  it.each([
    ['service_id', 999_999],
    ['service_id', null],
    ['nas_id', 999_999],
    ['reseller_id', 999_999],
    ['price', '-1'],
    ['status', 'gone'],
    ['expiry_date', '2026-02-30'],
    ['static_ip', '10.0.0.1/8'],
    ['mac_address', '00:11'],
    ['email', 'nobody'],
    ['password', ''],
    ['note', 'a\u0000b'],
    ['last_modified_by', 'someone'],
  ])('refuses %s = %j by name', async (field, value) => {
    const { id } = await app.subscriber();
    const { status, body } = await app.admin.send('PATCH', `/subscribers/${id}`, {
      [field]: value,
    });
    expect([status, body.errors[0].field]).toEqual([400, field]);
  });

  it('refuses a taken username and leaves no entry', async () => {
    const [one, other] = [await app.subscriber(), await app.subscriber()];
    const entries = await app.entriesOf(async () => {
      const body = { username: one.username.toUpperCase() };
      expect(await statusOf(app.admin, 'PATCH', `/subscribers/${other.id}`, body)).toBe(409);
    });
    expect(entries).toEqual([]);
  });
});

describe('renewing', () => {
  const renew = (id: number) => app.admin.post(`/subscribers/${id}/renew`);

  it("adds the service's period to a future expiry date", async () => {
    const service = await app.service({ period_days: 2 });
    const { id, username } = await app.subscriber({
      service_id: service.id,
      expiry_date: '2096-02-28',
      status: 'stopped',
    });
    const entry = await app.entryOf(() => renew(id));
    expect(entry.description).toBe(
      `Renewed subscriber "${username}": Expiry date: 2096-02-28 → 2096-03-01`,
    );
  });

  it.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
    'counts from today in %s once expired',
    async (zone) => {
      await app.admin.patch('/settings', { timezone: zone });
      const { id } = await app.subscriber({ expiry_date: '2020-01-01', status: 'expired' });
      const due = () => DateTime.now().setZone(zone).plus({ days: 30 }).toISODate();
      const [early, renewed, late] = [due(), await renew(id), due()];
      expect([early, late]).toContain(renewed.expiry_date);
      expect(renewed.status).toBe('active');
    },
  );

  it('refuses to pass the last year that a date can have', async () => {
    const { id } = await app.subscriber({ expiry_date: '2999-12-31' });
    expect(await statusOf(app.admin, 'POST', `/subscribers/${id}/renew`)).toBe(409);
  });
});

describe('deleting', () => {
  it('archives with the last values, and restores', async () => {
    const { id, username } = await app.subscriber({
      username: fresh('leaver-x'),
      full_name: 'محمد',
    });
    const entry = await app.entryOf(() => app.admin.delete(`/subscribers/${id}`));
    expect(entry.changes).toContainEqual(
      expect.objectContaining({ field: 'full_name', old: 'محمد', new: null }),
    );
    expect(await statusOf(app.admin, 'GET', `/subscribers/${id}`)).toBe(404);
    expect(await statusOf(app.admin, 'PATCH', `/subscribers/${id}`, { price: 1 })).toBe(404);
    expect(await listed(app.admin, `/subscribers?q=${username}`)).toEqual([]);
    expect(await listed(app.admin, `/subscribers?q=${username}&archived=true`)).toEqual([id]);
    expect((await app.admin.get(`/subscribers/${id}?archived=true`)).deleted_at).not.toBeNull();

    const restored = await app.entryOf(() => app.admin.post(`/subscribers/${id}/restore`));
    expect(restored.description).toBe(`Restored subscriber "${username}"`);
    expect(await statusOf(app.admin, 'POST', `/subscribers/${id}/restore`)).toBe(409);
  });

  it('frees the username, and then refuses to restore over its new holder', async () => {
    const { id, username } = await app.subscriber();
    await app.admin.delete(`/subscribers/${id}`);
    await app.subscriber({ username });
    expect(await statusOf(app.admin, 'POST', `/subscribers/${id}/restore`)).toBe(409);
  });
});

describe('listing', () => {
  it('filters, searches literally and pages', async () => {
    const { id: service_id } = await app.service();
    const ids = [];
    for (const [username, expiry_date] of [
      ['a_100%', '2031-01-01'],
      ['B-1000', '2031-01-02'],
      ['c-1000', '2031-01-03'],
    ]) {
      ids.push((await app.subscriber({ username, expiry_date, service_id })).id);
    }
    const found = (query: string) =>
      listed(app.admin, `/subscribers?service_id=${service_id}&${query}`);
    expect(await found('q=100%25')).toEqual([ids[0]]);
    expect(await found('expires_from=2031-01-02&expires_to=2031-01-02')).toEqual([ids[1]]);
    expect(await found('limit=2&page=2')).toEqual([ids[2]]);
    expect(await found('status=stopped')).toEqual([]);
    expect(await statusOf(app.admin, 'GET', '/subscribers?colour=red')).toBe(400);
  });
});

describe('scope', () => {
  it("hides another reseller's subscribers from every route", async () => {
    const [own, other] = [await app.reseller(), await app.reseller()];
    const mine = await app.subscriber({}, own.api);
    const { id } = await app.subscriber({}, other.api);
    expect(mine).toMatchObject({
      reseller_id: own.id,
      reseller_name: own.name,
      last_modified_by: own.username,
    });
    expect(await listed(own.api, '/subscribers')).toEqual([mine.id]);
    expect(await listed(own.api, `/subscribers?reseller_id=${other.id}`)).toEqual([]);
    for (const route of [
      'GET ',
      'GET /bulk-history',
      'PATCH ',
      'DELETE ',
      'POST /renew',
      'POST /restore',
    ]) {
      const [method = '', tail] = route.split(' ');
      expect(await statusOf(own.api, method, `/subscribers/${id}${tail}`)).toBe(404);
    }
  });

  it('denies, and records, a move out of scope', async () => {
    const [own, other] = [await app.reseller(), await app.reseller()];
    const { id } = await app.subscriber({}, own.api);
    for (const reseller_id of [other.id, null, 999_999]) {
      const entry = await app.entryOf(() =>
        own.api.send('PATCH', `/subscribers/${id}`, { reseller_id }),
      );
      expect(entry.outcome).toBe('denied');
    }
    const nas = await app.nas({}, other.api);
    expect(await statusOf(own.api, 'PATCH', `/subscribers/${id}`, { nas_id: nas.id })).toBe(400);
  });

  it('files a transfer under the lowest reseller above both sides', async () => {
    const top = await app.reseller();
    const [from, to] = [await app.reseller(top.id), await app.reseller(top.id)];
    const { id } = await app.subscriber({}, from.api);
    const entry = await app.entryOf(() =>
      top.api.patch(`/subscribers/${id}`, { reseller_id: to.id }),
    );
    expect(entry.description).toContain(`Reseller: ${from.name} → ${to.name}`);
    expect(await app.sql('SELECT entity_scope FROM audit_logs WHERE id = $1', [entry.id])).toEqual([
      { entity_scope: top.id },
    ]);
  });
});

describe('who did it', () => {
  it('names both people under impersonation', async () => {
    const reseller = await app.reseller();
    const { id } = await app.subscriber({}, reseller.api);
    const { token } = await app.admin.post('/auth/impersonate', { reseller_id: reseller.id });
    const disguised = app.anonymous.with({ authorization: `Bearer ${token}` });
    const entry = await app.entryOf(() => disguised.delete(`/subscribers/${id}`));
    expect(entry).toMatchObject({
      username: reseller.username,
      impersonator: { username: 'admin' },
    });
    for (const user of ['admin', reseller.username]) {
      expect(await listed(app.admin, `/audit?action=delete&user=${user}`)).toContain(entry.id);
    }
  });

  it('keeps the names of users who are deleted, renamed or replaced', async () => {
    const { id } = await app.subscriber();
    const priced = (user: { api: typeof app.admin }, price: number) =>
      user.api.patch(`/subscribers/${id}`, { price });
    const [bob, ann] = [
      await app.staff(['subscribers.edit'], 'bob'),
      await app.staff(['subscribers.edit'], 'ann'),
    ];
    await priced(bob, 1);
    await priced(ann, 2);
    await app.admin.delete(`/users/${bob.id}`);
    await app.admin.patch(`/users/${ann.id}`, { username: 'anna' });
    const newAnn = await app.staff(['subscribers.edit'], 'ann');
    await priced(newAnn, 3);

    const edits = `/audit?entity_type=subscriber&entity_id=${id}&action=update&order=asc`;
    expect(await listed(app.admin, edits, 'username')).toEqual(['bob', 'ann', 'ann']);
    expect(await listed(app.admin, edits, 'user_id')).toEqual([bob.id, ann.id, newAnn.id]);
  });
});
