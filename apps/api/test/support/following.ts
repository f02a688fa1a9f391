import { AuditContext, type AuditFacts, AuditRecorder, type EntryDraft } from '@auditrail/nest';
import { ApiClient } from './api-client';
import { eventually, type TestApp } from './test-app';

// For the features that follow the log index: the feed, alerts and webhooks.

/** Commits one entry as the application would, at any time and from any address. */
export function recordEntry(app: TestApp, draft: Partial<EntryDraft>, facts: AuditFacts = {}) {
  const whole = { action: 'update', entityType: 'sample', description: 'Sample', ...draft };
  return app.nest
    .get(AuditContext)
    .run(facts, () => app.nest.get(AuditRecorder).recordAlone(whole));
}

export function allSealed(app: TestApp) {
  return eventually(async () => {
    expect(await app.sql('SELECT entry_id FROM audit_seal_queue')).toEqual([]);
  });
}

export async function newReseller(app: TestApp & { admin: ApiClient }, name: string) {
  const permissions = ['audit.view', 'audit.ingest', 'api-keys.create'];
  const group = await app.admin.post('/permission-groups', { name, permissions });
  const login = { username: name, password: 'a sample password' };
  const { id } = await app.admin.post('/resellers', {
    name,
    ...login,
    permission_group_id: group.id,
  });
  return { id: id as number, client: await app.signIn(name, login.password) };
}

export async function newKey(owner: ApiClient, name: string, permissions = ['audit.ingest']) {
  return new ApiClient(owner.baseUrl, (await owner.post('/api-keys', { name, permissions })).key);
}
