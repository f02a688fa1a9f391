import { fresh } from '../../support/back-office';
import { eventually } from '../../support/test-app';
import { entry, type RouteApp, type RouteCases, secret } from '../route-case';

const ruleBody = (name: string) => ({ name, filter: { q: name }, threshold: 1, window_minutes: 5 });
const rule = (app: RouteApp) => app.admin.post('/audit/alert-rules', ruleBody(fresh('Rule ')));

async function webhook(app: RouteApp) {
  const made = await app.admin.post('/audit/webhooks', { name: 'siem', url: app.receiverUrl() });
  app.issued.push(made.secret);
  return made.id;
}

export const OVERSIGHT_CASES: RouteCases = {
  'POST /audit/searches': () => ({
    body: { name: 'Deletes', filter: { action: ['delete'] } },
    entry: entry('create', 'saved_search', 'Created saved search "Deletes"'),
  }),
  'DELETE /audit/searches/{id}': async (app) => ({
    id: (await app.admin.post('/audit/searches', { name: 'Old', filter: {} })).id,
    entry: entry('delete', 'saved_search', 'Deleted saved search "Old"'),
  }),

  'POST /audit/alert-rules': () => ({
    body: ruleBody('Watch'),
    entry: entry('create', 'alert_rule', 'Created alert rule "Watch"'),
  }),
  'PATCH /audit/alert-rules/{id}': async (app) => {
    const { id, name } = await rule(app);
    return {
      id,
      body: { threshold: 9 },
      entry: entry('update', 'alert_rule', `Updated alert rule "${name}": Threshold: 1 → 9`),
    };
  },
  'DELETE /audit/alert-rules/{id}': async (app) => {
    const { id, name } = await rule(app);
    return { id, entry: entry('delete', 'alert_rule', `Deleted alert rule "${name}"`) };
  },
  'POST /audit/alerts/{id}/acknowledge': async (app) => {
    const { name } = await rule(app);
    await app.admin.post('/tickets', { subject: name });
    const id = await eventually(async () => {
      const { data } = await app.admin.get('/audit/alerts');
      return data.find((alert: { rule_name: string }) => alert.rule_name === name).id;
    });
    return { id, entry: entry('update', 'alert', `Acknowledged alert "${name}"`) };
  },

  'POST /audit/webhooks': (app) => ({
    body: { name: 'siem', url: app.receiverUrl() },
    entry: entry('create', 'webhook', 'Created webhook "siem"'),
  }),
  'PATCH /audit/webhooks/{id}': async (app) => ({
    id: await webhook(app),
    body: { url: app.receiverUrl(), is_active: false },
    entry: entry('update', 'webhook', /^Updated webhook "siem": .*Active: Yes → No/),
  }),
  'POST /audit/webhooks/{id}/rotate-secret': async (app) => ({
    id: await webhook(app),
    entry: entry('update', 'webhook', /"siem".*\*\*\* → \*\*\*/),
  }),
  'POST /audit/webhooks/{id}/test': async (app) => ({ id: await webhook(app), entry: null }),
  'DELETE /audit/webhooks/{id}': async (app) => ({
    id: await webhook(app),
    entry: entry('delete', 'webhook', 'Deleted webhook "siem"'),
  }),

  'POST /audit/events': async (app) => {
    const { key } = await app.admin.post('/api-keys', {
      name: 'sender',
      permissions: ['audit.ingest'],
    });
    app.issued.push(key);
    const event = {
      external_id: 'e1',
      created_at: new Date().toISOString(),
      username: 'billing-bot',
      action: 'update',
      entity_type: 'account',
      description: 'Reset a portal login',
      changes: [{ field: 'password', old: secret(), new: secret() }],
    };
    return {
      by: app.anonymous.with({ authorization: `Bearer ${key}` }),
      body: { events: [event] },
      entry: entry('update', 'account', event.description, {
        username: 'billing-bot',
        external_id: 'e1',
      }),
    };
  },
  'POST /audit/verify': () => ({ entry: null }),

  'POST /backups': () => ({ entry: entry('create', 'backup', /^Created backup "/) }),
  'PATCH /backups/schedule': () => ({
    body: { keep: 99 },
    entry: entry('update', 'backup', /Keep: \d+ → 99$/),
  }),
  'DELETE /backups/{name}': async (app) => {
    const { name } = await app.admin.post('/backups');
    return { id: name, entry: entry('delete', 'backup', `Deleted backup "${name}"`) };
  },
};
