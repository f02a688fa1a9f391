import { listed, statusOf, useBackOffice } from '../../../test/support/back-office';

const app = useBackOffice();

it('records assignments by name, and every reply with its text', async () => {
  const agent = await app.staff(['tickets.edit'], 'agent');
  const { id } = await app.admin.post('/tickets', { subject: 'No link' });
  const entries = await app.entriesOf(async () => {
    await app.admin.patch(`/tickets/${id}`, { assignee_id: agent.id });
    await agent.api.post(`/tickets/${id}/replies`, { body: 'On it' });
    await agent.api.post(`/tickets/${id}/replies`, { body: 'On it' });
  });
  expect(entries.map(({ description }) => description)).toEqual([
    'Updated ticket "No link": Assignee: (empty) → agent',
    'Replied to ticket "No link": On it',
    'Replied to ticket "No link": On it',
  ]);
  expect(await listed(app.admin, `/tickets/${id}/replies`, 'author')).toEqual(['agent', 'agent']);
  expect(await app.admin.get(`/tickets/${id}`)).toMatchObject({
    reply_count: 2,
    assignee_username: 'agent',
  });
});

it("belongs to its subscriber's reseller, or else to its author's", async () => {
  const [own, other] = [await app.reseller(), await app.reseller()];
  const subscriber = await app.subscriber({}, own.api);
  const about = await app.admin.post('/tickets', { subject: 'Slow', subscriber_id: subscriber.id });
  const written = await own.api.post('/tickets', { subject: 'Question' });
  await app.admin.post('/tickets', { subject: 'Internal' });
  expect(await listed(own.api, '/tickets')).toEqual([written.id, about.id]);
  expect(await statusOf(other.api, 'GET', `/tickets/${about.id}/replies`)).toBe(404);
  expect(await statusOf(other.api, 'POST', `/tickets/${about.id}/replies`, { body: 'Hello' })).toBe(
    404,
  );

  await app.admin.patch(`/subscribers/${subscriber.id}`, { reseller_id: other.id });
  await other.api.patch(`/tickets/${about.id}`, { subscriber_id: null });
  expect(await listed(other.api, '/tickets')).toEqual([about.id]);
  expect(await listed(own.api, '/tickets')).toEqual([written.id]);
});

it("refuses an assignee out of the caller's sight", async () => {
  const [own, outsider] = [await app.reseller(), await app.staff([])];
  expect(
    await statusOf(own.api, 'POST', '/tickets', { subject: 'Mine', assignee_id: outsider.id }),
  ).toBe(400);
});
