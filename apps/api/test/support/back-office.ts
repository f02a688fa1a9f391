import { PERMISSIONS } from '../../src/modules/access/permissions';
import type { Config } from '../../src/platform/config/config';
import type { ApiClient } from './api-client';
import { fresh, people } from './people';
import { useApp } from './test-app';

export { fresh, statusOf } from './people';

/** One application for the calling spec file, with shortcuts for making records in it. */
export function useBackOffice(overrides: Partial<Config> = {}) {
  const app = useApp(overrides);
  const { user, reseller, entriesOf } = people(app);
  let defaultService: { id: number } | undefined;
  const service = (fields = {}) =>
    app.admin.post('/services', { name: fresh('Plan '), price: '25.00', ...fields });

  return Object.assign(app, {
    service,
    async subscriber(fields = {}, by?: ApiClient) {
      defaultService ??= await service();
      const body = {
        username: fresh('sub'),
        password: 'p',
        service_id: defaultService?.id,
        ...fields,
      };
      return (by ?? app.admin).post('/subscribers', body);
    },
    nas(fields = {}, by?: ApiClient) {
      const body = { name: fresh('nas'), ip_address: '192.0.2.1', secret: 'radius', ...fields };
      return (by ?? app.admin).post('/nas', body);
    },
    /** A reseller with every permission, and its signed-in client as `api`. */
    reseller: (parent_id: number | null = null) => reseller([...PERMISSIONS], { parent_id }),
    /** A support user of the provider's. */
    staff: (permissions: string[], username = fresh('staff')) => user(permissions, { username }),
    /** What `work` wrote, as the API shows it, without the entries about reading the log. */
    async entriesOf(work: () => Promise<unknown>) {
      const written = (await entriesOf(work)).filter(({ action }) => action !== 'view');
      return Promise.all(written.map(({ id }) => app.admin.get(`/audit/${id}`)));
    },
    async entryOf(work: () => Promise<unknown>) {
      const entries = await this.entriesOf(work);
      expect(entries).toHaveLength(1);
      return entries[0];
    },
  });
}

/** A list's `data`, narrowed to one property. */
export async function listed(api: ApiClient, path: string, property = 'id') {
  return (await api.get(path)).data.map((row: Record<string, unknown>) => row[property]);
}
