import { fresh } from '../../support/back-office';
import { entry, type RouteApp, type RouteCases, secret } from '../route-case';
import { reseller, user, withTwoFactor } from './people';

const group = (app: RouteApp) =>
  app.admin.post('/permission-groups', { name: fresh('Group '), permissions: ['nas.view'] });

async function apiKey(app: RouteApp) {
  const { id, key } = await app.admin.post('/api-keys', {
    name: 'portal',
    permissions: ['tickets.create'],
  });
  app.issued.push(key);
  await app.anonymous
    .with({ authorization: `Bearer ${key}` })
    .post('/tickets', { subject: 'By key' });
  return id;
}

export const ACCOUNT_CASES: RouteCases = {
  'POST /users': () => ({
    body: { username: 'clerk', password: secret(), user_type: 'collector' },
    entry: entry('create', 'user', 'Created user "clerk"'),
  }),
  'PATCH /users/{id}': async (app) => {
    const { id, username } = await user(app);
    return {
      id,
      body: { password: secret() },
      entry: entry('update', 'user', `Updated user "${username}": Password changed`),
    };
  },
  'DELETE /users/{id}': async (app) => {
    const { id, username } = await withTwoFactor(app);
    return { id, entry: entry('delete', 'user', `Deleted user "${username}"`) };
  },
  'DELETE /users/{id}/two-factor': async (app) => {
    const { id, username } = await withTwoFactor(app);
    return { id, entry: entry('update', 'user', `Reset two-factor for user "${username}"`) };
  },

  'POST /resellers': () => ({
    body: { name: 'NorthNet', username: 'northnet', password: secret() },
    entry: entry('create', 'reseller', 'Created reseller "NorthNet"'),
    cascade: [entry('create', 'user', 'Created user "northnet"')],
  }),
  'PATCH /resellers/{id}': async (app) => {
    const { id, name } = await reseller(app);
    return {
      id,
      body: { password: secret() },
      entry: entry('update', 'reseller', `Updated reseller "${name}": Password changed`),
      cascade: [entry('update', 'user', /Password changed$/)],
    };
  },
  'POST /resellers/{id}/balance': async (app) => ({
    id: (await reseller(app)).id,
    body: { amount: 100 },
    entry: entry('update', 'reseller', /Balance: \$0\.00 → \$100\.00/),
  }),
  'DELETE /resellers/{id}': async (app) => {
    const { id, name } = await reseller(app);
    return {
      id,
      entry: entry('delete', 'reseller', `Deleted reseller "${name}"`),
      cascade: [entry('delete', 'user', /^Deleted user "shop/)],
    };
  },

  'POST /permission-groups': () => ({
    body: { name: 'Auditors', permissions: ['audit.view'] },
    entry: entry('create', 'permission_group', 'Created permission group "Auditors"'),
  }),
  'PATCH /permission-groups/{id}': async (app) => {
    const { id, name } = await group(app);
    const description = `Updated permission group "${name}": Permissions: added audit.view; removed nas.view`;
    return {
      id,
      body: { permissions: ['audit.view'] },
      entry: entry('update', 'permission_group', description),
    };
  },
  'DELETE /permission-groups/{id}': async (app) => {
    const { id, name } = await group(app);
    return { id, entry: entry('delete', 'permission_group', `Deleted permission group "${name}"`) };
  },

  'POST /api-keys': () => ({
    body: { name: 'billing', permissions: ['audit.ingest'] },
    entry: entry('create', 'api_key', 'Created API key "billing"'),
  }),
  'PATCH /api-keys/{id}': async (app) => ({
    id: await apiKey(app),
    body: { name: 'site' },
    entry: entry('update', 'api_key', 'Updated API key "site": Name: portal → site'),
  }),
  'DELETE /api-keys/{id}': async (app) => ({
    id: await apiKey(app),
    entry: entry('delete', 'api_key', 'Revoked API key "portal"'),
  }),

  'PATCH /settings': () => ({
    body: { timezone: 'Asia/Beirut' },
    entry: entry('update', 'settings', 'Updated settings: Time zone: UTC → Asia/Beirut'),
  }),
};
