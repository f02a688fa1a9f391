import { people, statusOf } from '../../../test/support/people';
import { useApp } from '../../../test/support/test-app';

const app = useApp({ backgroundJobs: false });
const { reseller, user, group, entriesOf, lastEntry } = people(app);
const MANAGE = ['view', 'create', 'edit', 'delete'].map((verb) => `permission-groups.${verb}`);

it('lists what was added and removed, whatever the order', async () => {
  const g = await group(['audit.view', 'nas.view']);
  const path = `/permission-groups/${g.id}`;
  const same = { permissions: ['nas.view', 'audit.view', 'nas.view'] };
  expect(await entriesOf(() => app.admin.patch(path, same))).toEqual([]);
  await app.admin.patch(path, { permissions: ['audit.view', 'audit.export', 'api_keys.view'] });
  expect((await lastEntry()).description).toBe(
    `Updated permission group "${g.name}": Permissions: added api-keys.view, audit.export; removed nas.view`,
  );
});

it('names a permission that does not exist', async () => {
  const send = (permissions: unknown) =>
    app.admin.send('POST', '/permission-groups', { name: 'g', permissions });
  expect((await send(['audit.veiw'])).body).toMatchObject({
    status: 400,
    detail: expect.stringContaining('"audit.veiw"'),
  });
  for (const bad of ['audit.view', [1], null, undefined]) {
    expect((await send(bad)).body.errors).toMatchObject([{ field: 'permissions' }]);
  }
});

it('takes a revoked permission away on the next request', async () => {
  const u = await user(['services.view']);
  expect(await statusOf(u.api, 'GET', '/services')).toBe(200);
  await app.admin.patch(`/permission-groups/${u.permission_group_id}`, { permissions: [] });
  expect(await statusOf(u.api, 'GET', '/services')).toBe(403);
});

it('lets nobody grant what they lack, or change a group that holds it', async () => {
  const { api, permission_group_id: own } = await user(MANAGE);
  const more = { permissions: [...MANAGE, 'audit.view'] };
  expect(await statusOf(api, 'POST', '/permission-groups', { name: 'g', ...more })).toBe(403);
  expect(await statusOf(api, 'PATCH', `/permission-groups/${own}`, more)).toBe(403);
  expect((await lastEntry()).description).toMatch(/^Denied: .* lack: audit\.view/);
  const stronger = `/permission-groups/${(await group(['audit.view'])).id}`;
  expect(await statusOf(api, 'PATCH', stronger, { permissions: [] })).toBe(403);
  expect(await statusOf(api, 'DELETE', stronger)).toBe(403);
});

it("lets a reseller use the provider's groups, and change only its own", async () => {
  const [mine, other] = [await reseller(MANAGE), await reseller([...MANAGE, 'users.create'])];
  const shared = `/permission-groups/${(await group([])).id}`;
  expect(await statusOf(mine.api, 'GET', shared)).toBe(200);
  expect(await statusOf(mine.api, 'PATCH', shared, { permissions: MANAGE })).toBe(403);
  expect(await statusOf(mine.api, 'DELETE', shared)).toBe(403);

  const { id } = await group([], mine.api);
  const own = `/permission-groups/${id}`;
  expect((await lastEntry()).entity_scope).toBe(mine.id);
  expect(await statusOf(other.api, 'GET', own)).toBe(404);
  const member = {
    username: 'm',
    password: 'long enough',
    user_type: 'support',
    permission_group_id: id,
  };
  expect(await statusOf(other.api, 'POST', '/users', member)).toBe(400);
  expect(await statusOf(mine.api, 'PATCH', own, { permissions: MANAGE })).toBe(200);
  await app.admin.post('/users', member);
  expect(await statusOf(mine.api, 'PATCH', own, { permissions: [] })).toBe(403);
});

it('says who still has a group that is to be deleted', async () => {
  const { id, name } = await group([]);
  await reseller([], { permission_group_id: id });
  await user([], { permission_group_id: id });
  expect((await app.admin.send('DELETE', `/permission-groups/${id}`)).body).toMatchObject({
    status: 409,
    detail: `"${name}" is still in use by 1 reseller, 1 user.`,
  });
  expect(
    await statusOf(app.admin, 'POST', '/permission-groups', {
      name: name.toUpperCase(),
      permissions: [],
    }),
  ).toBe(409);
});
