import { statusOf, useBackOffice } from '../support/back-office';
import { writeEntries } from '../support/entries';

const app = useBackOffice();
const edited = (path: string, body: object, api = app.admin) =>
  app.entryOf(() => api.patch(path, body));
const preview = (entry: { id: string }, api = app.admin) => api.get(`/audit/${entry.id}/revert`);
const undo = (entry: { id: string }, api = app.admin) =>
  api.send('POST', `/audit/${entry.id}/revert`);
const bulk = (body: object, api = app.admin) =>
  app.entryOf(() => api.post('/subscribers/bulk', body));

describe('one record', () => {
  it.each([
    [
      'subscribers',
      () => app.subscriber(),
      { price: '1.00', note: 'x', expiry_date: '2030-01-01', auto_renew: true },
    ],
    ['services', () => app.service(), { price: '1.00', download_kbps: 5, is_active: false }],
    ['nas', () => app.nas(), { ip_address: '2001:db8::1', api_username: 'api' }],
  ])(
    'puts back an update of %s, as one entry that points at the old',
    async (resource, create, change) => {
      const original = await create();
      const path = `/${resource}/${original.id}`;
      const entry = await edited(path, change);
      const before = await app.admin.get(path);
      let shown: { changes?: unknown } = {};
      expect(await app.entriesOf(async () => (shown = await preview(entry)))).toEqual([]);
      expect(await app.admin.get(path)).toEqual(before);
      expect(shown).toMatchObject({ revertible: true, reason: null, conflicts: [] });

      let answer;
      const undoing = await app.entryOf(async () => (answer = (await undo(entry)).body));
      expect(answer).toEqual({ audit_id: undoing.id, bulk: null });
      expect(undoing).toMatchObject({
        action: 'update',
        reverts: entry.id,
        changes: shown.changes,
      });
      expect(await app.admin.get(path)).toEqual(original);
    },
  );

  it('names the fields that have changed since, and minds no others', async () => {
    const path = `/subscribers/${(await app.subscriber()).id}`;
    const entry = await edited(path, { price: 1, status: 'stopped' });
    const later = await edited(path, { price: 2 });
    await edited(path, { note: 'unrelated' });
    expect(await preview(entry)).toMatchObject({
      revertible: false,
      conflicts: [
        { field: 'price', label: 'Price', expected_text: '$1.00', current_text: '$2.00' },
      ],
    });
    expect((await undo(entry)).body).toMatchObject({
      status: 409,
      detail: 'Changed since: Price.',
      errors: [{ field: 'price' }],
    });
    await undo(later);
    await undo(entry);
    expect(await app.admin.get(path)).toMatchObject({
      price: '25.00',
      status: 'active',
      note: 'unrelated',
    });
  });

  it('lets one of several simultaneous undos through', async () => {
    const entry = await edited(`/subscribers/${(await app.subscriber()).id}`, { price: 1 });
    const answers = await Promise.all([undo(entry), undo(entry), undo(entry)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  });

  it.each([
    ['an update', (path: string) => app.admin.patch(path, { price: 1 })],
    ['a delete', (path: string) => app.admin.delete(path)],
  ])('undoes %s only once, even if it has been made again', async (_name, change) => {
    const path = `/subscribers/${(await app.subscriber()).id}`;
    const first = await app.entryOf(() => change(path));
    expect((await undo(first)).status).toBe(200);
    const second = await app.entryOf(() => change(path));
    const reason = 'This entry has already been undone.';
    expect(await preview(first)).toMatchObject({ revertible: false, reason });
    expect((await undo(first)).body).toMatchObject({ status: 409, detail: reason });
    expect((await undo(second)).status).toBe(200);
  });

  it('restores a deleted subscriber, once', async () => {
    const path = `/subscribers/${(await app.subscriber()).id}`;
    const update = await edited(path, { price: 1 });
    const entry = await app.entryOf(() => app.admin.delete(path));
    expect((await undo(update)).body.detail).toContain('deleted since');
    expect(await app.entryOf(() => undo(entry))).toMatchObject({
      action: 'restore',
      reverts: entry.id,
    });
    expect(await statusOf(app.admin, 'GET', path)).toBe(200);
    expect((await undo(entry)).status).toBe(409);
  });

  it('leaves secrets as they are, and says so', async () => {
    const { id } = await app.nas();
    const onlySecret = await edited(`/nas/${id}`, { secret: 'second' });
    const mixed = await edited(`/nas/${id}`, { secret: 'third', api_password: 'new', coa_port: 1 });
    expect(await preview(onlySecret)).toMatchObject({
      revertible: false,
      skipped_secrets: ['RADIUS secret'],
    });
    expect((await undo(onlySecret)).status).toBe(422);
    expect(await preview(mixed)).toMatchObject({
      revertible: true,
      skipped_secrets: ['RADIUS secret', 'API password'],
    });
    expect((await app.entryOf(() => undo(mixed))).changes).toMatchObject([{ field: 'coa_port' }]);
    expect(await app.entriesOf(() => app.admin.patch(`/nas/${id}`, { secret: 'third' }))).toEqual(
      [],
    );
  });

  it('meets the validation of an ordinary edit', async () => {
    const [gone, kept] = [await app.service(), await app.service()];
    const { id } = await app.subscriber({ service_id: gone.id });
    const entry = await edited(`/subscribers/${id}`, { service_id: kept.id });
    await app.admin.delete(`/services/${gone.id}`);
    expect(await preview(entry)).toMatchObject({
      revertible: false,
      reason: expect.stringContaining('names no service'),
    });
    expect((await undo(entry)).status).toBe(400);
  });

  it("needs the caller's own permission, and shows no current value without it", async () => {
    const path = `/subscribers/${(await app.subscriber()).id}`;
    const entry = await edited(path, { price: 1 });
    await edited(path, { price: 2 });
    const { api } = await app.staff(['audit.view']);
    expect(await preview(entry, api)).toMatchObject({
      revertible: false,
      reason: expect.stringContaining('subscribers.edit'),
      conflicts: [],
    });
    expect(await app.entryOf(() => undo(entry, api))).toMatchObject({
      outcome: 'denied',
      reverts: null,
    });
  });

  it('tells a reseller nothing of a subscriber that has left it', async () => {
    const [own, other] = [await app.reseller(), await app.reseller()];
    const path = `/subscribers/${(await app.subscriber({}, own.api)).id}`;
    const entry = await edited(path, { price: 1 }, own.api);
    await edited(path, { price: 2, reseller_id: other.id });
    expect(await preview(entry, own.api)).toMatchObject({ revertible: false, conflicts: [] });
    expect((await undo(entry, own.api)).status).toBe(409);
    expect((await undo(entry, other.api)).status).toBe(404);
  });

  it("refuses other systems' entries, attempts, and kinds that have no undo", async () => {
    const { id } = await app.subscriber();
    const { entity_type, entity_id, changes } = await edited(`/subscribers/${id}`, { price: 1 });
    const copy = { entity_type, entity_id, changes };
    const ids = await writeEntries(app, [
      { ...copy, source: 'billing' },
      { ...copy, outcome: 'denied' },
      { ...copy, outcome: 'failure' },
      { ...copy, action: 'create' },
      { ...copy, entity_type: 'invoice' },
    ]);
    for (const id of ids) {
      expect((await preview({ id })).revertible).toBe(false);
      expect((await undo({ id })).status).toBe(422);
    }
  });

  it('refuses a body rather than ignore it', async () => {
    const entry = await edited(`/subscribers/${(await app.subscriber()).id}`, { price: 1 });
    expect(await statusOf(app.admin, 'POST', `/audit/${entry.id}/revert`, { preview: true })).toBe(
      400,
    );
  });
});

describe('a bulk action', () => {
  async function three() {
    const made = [
      await app.subscriber({ price: 1 }),
      await app.subscriber({ price: 2 }),
      await app.subscriber({ price: 3 }),
    ];
    return made.map(({ id }) => id);
  }

  it('gives each target its own old value, and counts one changed since as failed', async () => {
    const ids = await three();
    const entry = await bulk({ operation: 'set_price', value: 9, ids: [...ids, 900_001] });
    await edited(`/subscribers/${ids[2]}`, { price: 10 });
    expect(await preview(entry)).toMatchObject({
      revertible: true,
      bulk: { succeeded: 2, failed: 1 },
    });
    const undoing = await app.entryOf(() => undo(entry));
    expect(undoing).toMatchObject({
      reverts: entry.id,
      description: 'ChangeBulk: Reverted price for 2 subscribers (1 failed)',
    });
    expect((await app.admin.get(`/audit/${undoing.id}/items`)).data[0].error).toBe(
      'Changed since: Price.',
    );
    const now = await Promise.all(ids.map((id) => app.admin.get(`/subscribers/${id}`)));
    expect(now.map(({ price }) => price)).toEqual(['1.00', '2.00', '10.00']);
    expect(await preview(entry)).toMatchObject({
      revertible: false,
      bulk: { succeeded: 0, failed: 3 },
    });
  });

  it('is a failure when every target conflicts, and can be tried again', async () => {
    const { id } = await app.subscriber();
    const entry = await bulk({ operation: 'set_price', value: 9, ids: [id] });
    const later = await edited(`/subscribers/${id}`, { price: 10 });
    expect(await app.entryOf(() => undo(entry))).toMatchObject({ outcome: 'failure' });
    await undo(later);
    expect(await app.entryOf(() => undo(entry))).toMatchObject({ outcome: 'success' });
    expect((await app.admin.get(`/subscribers/${id}`)).price).toBe('25.00');
  });

  it.each([{ operation: 'set_price', value: 9 }, { operation: 'delete' }])(
    'undoes $operation only once, even if it has been made again',
    async (change) => {
      const ids = await three();
      const first = await bulk({ ...change, ids });
      const answers = await Promise.all([undo(first), undo(first), undo(first)]);
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
      await bulk({ ...change, ids });
      const reason = 'This entry has already been undone.';
      expect(await preview(first)).toMatchObject({ revertible: false, reason });
      expect(await app.entriesOf(async () => expect((await undo(first)).status).toBe(409))).toEqual(
        [],
      );
    },
  );

  it('takes up only the targets that an earlier undo could not put back', async () => {
    const ids = await three();
    const entry = await bulk({ operation: 'set_price', value: 9, ids });
    const later = await edited(`/subscribers/${ids[2]}`, { price: 10 });
    await undo(entry);
    await edited(`/subscribers/${ids[0]}`, { price: 9 });
    expect((await undo(entry)).status).toBe(409);
    await undo(later);
    expect((await undo(entry)).body.bulk).toEqual({ succeeded: 1, failed: 2 });
    const now = await Promise.all(ids.map((id) => app.admin.get(`/subscribers/${id}`)));
    expect(now.map(({ price }) => price)).toEqual(['9.00', '2.00', '3.00']);
  });

  it('undoes a renewal that changed different fields of different targets', async () => {
    const before = [
      await app.subscriber({ status: 'expired' }),
      await app.subscriber({ status: 'stopped', expiry_date: '2090-01-01' }),
    ];
    await undo(await bulk({ operation: 'renew', ids: before.map(({ id }) => id) }));
    for (const subscriber of before)
      expect(await app.admin.get(`/subscribers/${subscriber.id}`)).toEqual(subscriber);
  });

  it('undoes a delete with a restore, and that with a delete', async () => {
    const ids = await three();
    const entry = await bulk({ operation: 'delete', ids });
    await app.admin.post(`/subscribers/${ids[0]}/restore`);
    const restoring = await app.entryOf(() => undo(entry));
    expect(restoring.bulk).toEqual({ operation: 'restore', succeeded: 2, failed: 1 });
    expect((await app.entryOf(() => undo(restoring))).bulk).toEqual({
      operation: 'delete',
      succeeded: 2,
      failed: 0,
    });
  });

  it('fails the targets whose old service is gone', async () => {
    const [gone, kept] = [await app.service(), await app.service()];
    const ids = [(await app.subscriber({ service_id: gone.id })).id, (await app.subscriber()).id];
    const entry = await bulk({ operation: 'set_service', value: kept.id, ids });
    await app.admin.delete(`/services/${gone.id}`);
    expect((await undo(entry)).body.bulk).toEqual({ succeeded: 1, failed: 1 });
  });

  it.each([['subscribers.restore'], ['subscribers.bulk']])(
    'denies the undo of a delete to someone with only %s',
    async (permission) => {
      const entry = await bulk({ operation: 'delete', ids: [(await app.subscriber()).id] });
      const { api } = await app.staff(['audit.view', permission]);
      expect((await undo(entry, api)).status).toBe(403);
    },
  );
});
