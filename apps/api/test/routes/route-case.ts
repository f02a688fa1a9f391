import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { ApiClient } from '../support/api-client';
import { fresh, useBackOffice } from '../support/back-office';

export const CANARY = 'canary-7f3a';

export interface Call {
  /** Stands for the path's one parameter. */
  id?: number | string;
  body?: object;
  /** The admin by default. */
  by?: ApiClient;
  /** Part of the entry that it must write; null if the route is `@NotAudited`. */
  entry: object | null;
  /** The entries, written before that one, of other records that change with it. */
  cascade?: object[];
}

/** Prepares whatever the call needs, by routes such as `PATCH /subscribers/{id}`. */
export type RouteCases = Record<string, (app: RouteApp) => Promise<Call> | Call>;

export type RouteApp = ReturnType<typeof useRouteApp>;

export function useRouteApp(overrides = {}) {
  const receiver = createServer((request, response) =>
    request.resume().on('end', () => response.end()),
  );
  beforeAll(() => once(receiver.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => receiver.close().closeAllConnections());
  return Object.assign(useBackOffice({ webhookAllowedTargets: ['127.0.0.1'], ...overrides }), {
    /** Secrets that the server gave out while a case was being prepared. */
    issued: [] as string[],
    /** Where a webhook may send, with a secret in each place that a URL can hold one. */
    receiverUrl: () =>
      `http://hook:${secret()}@127.0.0.1:${(receiver.address() as AddressInfo).port}/in?token=${secret()}`,
  });
}

/** For every secret field, so that the canary test can look for it. */
export function secret() {
  return fresh(`${CANARY}-`);
}

export function entry(
  action: string,
  entity_type: string,
  description: string | RegExp,
  more = {},
) {
  const described =
    typeof description === 'string' ? description : expect.stringMatching(description);
  return { action, entity_type, description: described, outcome: 'success', ...more };
}

/** The method, path and caller of a prepared case. */
export function addressed(app: RouteApp, route: string, { id, by = app.admin }: Call) {
  const [method = '', template = ''] = route.split(' ');
  return { by, method, path: template.replace(/{\w+}/, String(id)) };
}

/** The OpenAPI document's routes with these methods, named as the cases are. */
export async function documentedRoutes(app: RouteApp, methods: string[]) {
  const { paths } = await app.admin.get('/openapi.json');
  return Object.entries<object>(paths).flatMap(([path, operations]) =>
    methods
      .filter((method) => method.toLowerCase() in operations)
      .map((method) => `${method} ${path.replace(/^\/api/, '')}`),
  );
}
