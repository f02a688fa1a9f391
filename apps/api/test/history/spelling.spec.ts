import { useBackOffice } from '../support/back-office';
import { recordEntry } from '../support/following';

const app = useBackOffice();
const edit = (id: number, body: object) =>
  app.entriesOf(() => app.admin.patch(`/subscribers/${id}`, body));

it('takes another line ending or composed accent for no change, and stores nothing', async () => {
  const first = { note: 'a\r\nb', full_name: 'Jos\u00e9' };
  const { id } = await app.subscriber(first);
  expect(await edit(id, { note: 'a\nb', full_name: 'Jose\u0301' })).toEqual([]);
  expect(await app.admin.get(`/subscribers/${id}`)).toMatchObject(first);
});

it('undoes an edit whose value has only been respelled since', async () => {
  const { id } = await app.subscriber({ note: 'first' });
  const [entry] = await edit(id, { note: 'a\r\nb' });
  expect(await edit(id, { note: 'a\nb', phone: '555' })).toMatchObject([
    { changes: [{ field: 'phone' }] },
  ]);
  await app.admin.post(`/audit/${entry.id}/revert`);
  expect((await app.admin.get(`/subscribers/${id}`)).note).toBe('first');
  const state = await app.admin.get(`/audit/state?entity_type=subscriber&entity_id=${id}`);
  expect(state.complete).toBe(true);
});

it('shows an unseen difference at the end of a note too long for the description', async () => {
  const note = 'Pays in cash. '.repeat(700);
  const { id } = await app.subscriber({ note: `${note}Call Ann` });
  const [entry] = await edit(id, { note: `${note}Call\u00a0Ann` });
  expect(entry.description).toMatch(/Call\[space\]Ann → .*Call\[no-break space\]Ann$/);
  expect(entry.changes[0].new).toBe(`${note}Call\u00a0Ann`);
});

describe('a value that is too long for the log', () => {
  const long = 'line\n'.repeat(9_400);
  const change = (old: string, value: string) => ({
    field: 'note',
    label: 'Note',
    old,
    new: value,
    old_text: old,
    new_text: value,
  });

  it('keeps what differs in a bulk item', async () => {
    const changes = [change(`${long}one`, `${long}two`)];
    const item = {
      entity_id: '1',
      entity_name: null,
      outcome: 'success' as const,
      error: null,
      changes,
    };
    const id = await recordEntry(app, { bulk: { operation: 'edit', items: [item] } });
    expect((await app.admin.get(`/audit/${id}/items`)).data[0].changes).toMatchObject([
      { old: expect.stringMatching(/one$/), new: expect.stringMatching(/two$/) },
    ]);
  });

  it('makes no gap in a history, and is never put back in part', async () => {
    const { id: entityId } = await app.subscriber({ note: 'short' });
    const record = (old: string, value: string) =>
      recordEntry(app, { entityType: 'subscriber', entityId, changes: [change(old, value)] });
    await record('short', `${long}one`);
    await record(`${long}one`, `${long}two`);
    const id = await record(`${long}two`, 'short');
    const state = await app.admin.get(`/audit/state?entity_type=subscriber&entity_id=${entityId}`);
    expect(state.complete).toBe(true);
    expect(await app.admin.send('POST', `/audit/${id}/revert`)).toMatchObject({
      status: 422,
      body: { detail: 'The log holds only a part of the old value of Note.' },
    });
  });
});
