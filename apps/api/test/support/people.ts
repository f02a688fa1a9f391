import { TOTP } from 'otpauth';
import type { ApiClient } from './api-client';
import type { useApp } from './test-app';

export const PASSWORD = 'a fine password';

let serial = 0;
export const fresh = (stem: string) => `${stem}${++serial}`;
/** An address from the documentation ranges that no other test of the file has used. */
export const freshIp = () => `2001:db8:${(++serial).toString(16)}::1`;

/** Makers of users and resellers, and readers of what they left in the log. */
export function people(app: ReturnType<typeof useApp>) {
  const group = (permissions: string[], by = app.admin) =>
    by.post('/permission-groups', { name: fresh('group'), permissions });
  const make = async (path: string, fields: object, permissions: string[]) => {
    const permission_group_id = (await group(permissions)).id;
    const login = { username: fresh('person'), password: PASSWORD, permission_group_id };
    const made = await app.admin.post(path, { ...login, ...fields });
    return { ...made, api: await app.signIn(made.username, PASSWORD) };
  };
  return {
    group,
    user: (permissions: string[] = [], fields = {}) =>
      make('/users', { user_type: 'support', ...fields }, permissions),
    reseller: (permissions: string[] = [], fields = {}) =>
      make('/resellers', { name: fresh('Reseller '), ...fields }, permissions),
    login: (username: unknown, password: unknown = PASSWORD, ip = freshIp(), totp?: string) =>
      app.anonymous
        .with({ 'x-real-ip': ip })
        .send('POST', '/auth/login', { username, password, totp }),
    /** The entries that `work` commits, oldest first. */
    async entriesOf(work: () => Promise<unknown>) {
      const [{ last }] = await app.sql('SELECT max(id) AS last FROM audit_logs');
      await work();
      return app.sql(`SELECT * FROM audit_logs WHERE id > $1 AND action <> 'alert' ORDER BY id`, [
        last,
      ]);
    },
    lastEntry: async () =>
      (
        await app.sql(`SELECT * FROM audit_logs WHERE action <> 'alert' ORDER BY id DESC LIMIT 1`)
      )[0],
  };
}

export async function statusOf(api: ApiClient, method: string, path: string, body?: unknown) {
  return (await api.send(method, path, body)).status;
}

export function totpCode(secret: string, stepsAhead = 0) {
  return new TOTP({ secret }).generate({ timestamp: Date.now() + stepsAhead * 30_000 });
}

export async function enrol(api: ApiClient) {
  const { secret } = await api.post('/auth/two-factor/setup', { password: PASSWORD });
  const code = totpCode(secret);
  const { recovery_codes } = await api.post('/auth/two-factor/enable', { code });
  return { secret, code, recoveryCodes: recovery_codes as string[] };
}
