import { SecretBox } from '@auditrail/nest';
import { listed, statusOf, useBackOffice } from '../../../test/support/back-office';

const app = useBackOffice();

it('keeps its secrets encrypted, through edits that leave them out', async () => {
  const { id } = await app.nas({ secret: 'radius-secret', api_password: 'router-password' });
  expect(await app.admin.patch(`/nas/${id}`, { coa_port: 1700 })).toMatchObject({
    has_api_password: true,
  });
  const [row] = await app.sql('SELECT * FROM nas_devices WHERE id = $1', [id]);
  expect(JSON.stringify(row)).not.toMatch(/radius-secret|router-password/);
  const box = app.nest.get(SecretBox);
  expect([box.open(row.encrypted_secret), box.open(row.encrypted_api_password)]).toEqual([
    'radius-secret',
    'router-password',
  ]);
});

it('masks a new secret, and writes nothing for the same one', async () => {
  const { id } = await app.nas({ name: 'core', secret: 'one', api_password: 'two' });
  const edit = (body: object) => () => app.admin.patch(`/nas/${id}`, body);
  expect(await app.entriesOf(edit({ secret: 'one', api_password: 'two' }))).toEqual([]);
  expect((await app.entryOf(edit({ secret: 'three', api_password: null }))).description).toBe(
    'Updated NAS device "core": RADIUS secret: *** → ***, API password: *** → (empty)',
  );
});

it("lets a reseller use the provider's devices and change only its own", async () => {
  const [own, other] = [await app.reseller(), await app.reseller()];
  const [shared, mine, theirs] = [
    await app.nas(),
    await app.nas({}, own.api),
    await app.nas({}, other.api),
  ];
  const visible = await listed(own.api, '/nas');
  expect([shared, mine, theirs].map(({ id }) => visible.includes(id))).toEqual([true, true, false]);
  const edits = [shared, mine, theirs].map(({ id }) =>
    statusOf(own.api, 'PATCH', `/nas/${id}`, { type: 'cisco' }),
  );
  expect(await Promise.all(edits)).toEqual([403, 200, 404]);
  expect(await statusOf(own.api, 'PATCH', `/nas/${mine.id}`, { reseller_id: null })).toBe(403);
  expect(await app.subscriber({ nas_id: shared.id }, own.api)).toMatchObject({
    nas_name: shared.name,
  });
});

it("can't be deleted while a subscriber is on it", async () => {
  const { id } = await app.nas();
  await app.subscriber({ nas_id: id });
  expect((await app.admin.send('DELETE', `/nas/${id}`)).body).toMatchObject({
    status: 409,
    detail: expect.stringContaining('1 subscriber'),
  });
});
