import { enrol, fresh, PASSWORD, people, statusOf } from '../../../test/support/people';
import { useApp } from '../../../test/support/test-app';

const app = useApp({ backgroundJobs: false });
const { reseller, user, group, login, lastEntry } = people(app);
const MANAGE = [
  'users.edit',
  'resellers.edit',
  'permission-groups.create',
  'permission-groups.edit',
];

describe("one's own credentials", () => {
  it('are not changed without the current password, by any route', async () => {
    const [staff, own] = [await user(MANAGE), await reseller(MANAGE)];
    await enrol(own.api);
    for (const [api, path] of [
      [staff.api, `/users/${staff.id}`],
      [own.api, `/users/${own.user_id}`],
      [own.api, `/resellers/${own.id}`],
      [app.admin, '/users/1'],
    ]) {
      // The present password too, or the answer would confirm a guess that no lockout counts.
      for (const password of ['taken over', PASSWORD]) {
        expect((await api.send('PATCH', path, { password })).body).toMatchObject({
          status: 403,
          detail: expect.stringContaining('needs your current password'),
        });
      }
    }
    expect(await lastEntry()).toMatchObject({ outcome: 'denied' });
    expect(await statusOf(own.api, 'DELETE', `/users/${own.user_id}/two-factor`)).toBe(403);
    expect(
      await statusOf(own.api, 'POST', '/auth/two-factor/disable', { password: 'taken over' }),
    ).toBe(400);
    expect((await login(staff.username)).status).toBe(200);
  });

  it("are not reset by a reseller's staff either, but are from above", async () => {
    const parent = await reseller(MANAGE);
    const own = await reseller(MANAGE, { parent_id: parent.id });
    const staff = await user(MANAGE, { reseller_id: own.id });
    await enrol(own.api);
    const resets: [string, string, object?][] = [
      ['PATCH', `/users/${own.user_id}`, { password: 'taken over' }],
      ['PATCH', `/resellers/${own.id}`, { password: 'taken again' }],
      ['PATCH', `/resellers/${own.id}`, { username: fresh('mine') }],
      ['DELETE', `/users/${own.user_id}/two-factor`],
    ];
    for (const reset of resets) expect(await statusOf(staff.api, ...reset)).toBe(403);
    for (const reset of resets) expect(await statusOf(parent.api, ...reset)).toBeLessThan(300);
  });
});

describe('a restriction that was set from above', () => {
  it.each([
    [{ expires_at: '2020-01-01' }, { expires_at: null }],
    [{ expires_at: '2090-01-01' }, { expires_at: '2091-01-01' }],
    [{ is_active: false }, { is_active: true }],
  ])("%j on a reseller's login is not lifted by its staff or their keys", async (set, lifted) => {
    const parent = await reseller(MANAGE);
    const own = await reseller(MANAGE, { parent_id: parent.id });
    const staff = await user([...MANAGE, 'api-keys.create'], { reseller_id: own.id });
    const { key } = await staff.api.post('/api-keys', { name: 'k', permissions: MANAGE });
    const path = `/users/${own.user_id}`;
    await app.admin.patch(path, set);
    for (const api of [staff.api, app.anonymous.with({ authorization: `Bearer ${key}` })]) {
      expect(await statusOf(api, 'PATCH', path, lifted)).toBe(403);
    }
    expect(await statusOf(staff.api, 'PATCH', path, { ...set, full_name: 'Boss' })).toBe(200);
    expect(await statusOf(parent.api, 'PATCH', path, lifted)).toBe(200);
  });

  it("on the login's permissions is not lifted through a group that the reseller made", async () => {
    const own = await reseller();
    const staff = await user(MANAGE, { reseller_id: own.id });
    const [logins, other] = [await group([], staff.api), await group([], staff.api)];
    await app.admin.patch(`/resellers/${own.id}`, { permission_group_id: logins.id });
    const widen = ({ id }) =>
      statusOf(staff.api, 'PATCH', `/permission-groups/${id}`, { permissions: MANAGE });
    expect([await widen(logins), await widen(other)]).toEqual([403, 200]);
  });

  it('on an admin is lifted only by another admin', async () => {
    const { api, id } = await user([], { user_type: 'admin', expires_at: '2090-01-01' });
    const setExpiry = (by, expires_at) => statusOf(by, 'PATCH', `/users/${id}`, { expires_at });
    expect(await setExpiry(api, null)).toBe(403);
    expect(await setExpiry(api, '2091-01-01')).toBe(403);
    expect(await setExpiry(api, '2089-01-01')).toBe(200);
    expect(await setExpiry(app.admin, null)).toBe(200);
  });
});
