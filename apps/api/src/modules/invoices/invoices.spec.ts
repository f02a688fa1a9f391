import { listed, statusOf, useBackOffice } from '../../../test/support/back-office';

const app = useBackOffice();

it('records an invoice being paid and voided, and finds it by number', async () => {
  const { id: subscriber_id } = await app.subscriber();
  const { api } = await app.staff(['invoices.view', 'invoices.create', 'invoices.edit']);
  const { id, number } = await api.post('/invoices', {
    subscriber_id,
    amount: 25,
    due_date: '2030-01-31',
  });
  const mark = async (status: string) =>
    (await app.entryOf(() => api.patch(`/invoices/${id}`, { status }))).description;
  expect(await mark('paid')).toBe(`Updated invoice "${number}": Status: Unpaid → Paid`);
  expect(await mark('void')).toBe(`Updated invoice "${number}": Status: Paid → Void`);
  expect(await listed(api, `/invoices?q=${number}&status=void`)).toEqual([id]);
  expect(await listed(api, `/invoices?q=${number}&status=paid`)).toEqual([]);
});

it("follows its subscriber's reseller", async () => {
  const [from, to] = [await app.reseller(), await app.reseller()];
  const { id: subscriber_id } = await app.subscriber({}, from.api);
  expect(await statusOf(to.api, 'POST', '/invoices', { subscriber_id, amount: 1 })).toBe(400);
  const { id } = await from.api.post('/invoices', { subscriber_id, amount: 1 });
  expect(await listed(from.api, '/audit?entity_type=invoice', 'entity_id')).toEqual([String(id)]);
  expect(await listed(to.api, '/invoices')).toEqual([]);

  await app.admin.patch(`/subscribers/${subscriber_id}`, { reseller_id: to.id });
  expect(await listed(to.api, '/invoices')).toEqual([id]);
  expect(await statusOf(from.api, 'PATCH', `/invoices/${id}`, { status: 'paid' })).toBe(404);
});

it('can be settled, but not issued, once its subscriber is archived', async () => {
  const { id: subscriber_id } = await app.subscriber();
  const { id } = await app.admin.post('/invoices', { subscriber_id, amount: 1 });
  await app.admin.delete(`/subscribers/${subscriber_id}`);
  expect(
    await statusOf(app.admin, 'PATCH', `/invoices/${id}`, { subscriber_id, status: 'paid' }),
  ).toBe(200);
  expect(await statusOf(app.admin, 'POST', '/invoices', { subscriber_id, amount: 1 })).toBe(400);
});
