import { listed, statusOf, useBackOffice } from '../../../test/support/back-office';

const app = useBackOffice();

it("records a new price, which leaves subscribers' own prices alone", async () => {
  const service = await app.service({ name: 'Home' });
  const subscriber = await app.subscriber({ service_id: service.id });
  const entry = await app.entryOf(() =>
    app.admin.patch(`/services/${service.id}`, { price: 30, period_days: 30 }),
  );
  expect(entry.description).toBe('Updated service "Home": Price: $25.00 → $30.00');
  expect((await app.admin.get(`/subscribers/${subscriber.id}`)).price).toBe('25.00');
});

it('says what still uses a service that is to be deleted', async () => {
  const { id } = await app.service({ name: 'Busy' });
  const [leaver] = await Promise.all([1, 2, 3].map(() => app.subscriber({ service_id: id })));
  await app.admin.delete(`/subscribers/${leaver.id}`);
  expect((await app.admin.send('DELETE', `/services/${id}`)).body).toMatchObject({
    status: 409,
    detail: '"Busy" is still in use by 2 subscribers, 1 archived subscriber.',
  });
});

it('lets a reseller read services but not change them, whatever its permissions', async () => {
  const [{ id }, { api }] = [await app.service(), await app.reseller()];
  expect(await listed(api, '/services')).toContain(id);
  expect(await statusOf(api, 'POST', '/services', { name: 'Own', price: 1 })).toBe(403);
  expect(await statusOf(api, 'PATCH', `/services/${id}`, { price: 1 })).toBe(403);
  expect(await statusOf(api, 'DELETE', `/services/${id}`)).toBe(403);
});
