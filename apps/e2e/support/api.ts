import { ADMIN_PASSWORD } from './product';

export type Api = ReturnType<typeof apiWithToken>;

/** Calls the API as a user. */
export async function signInToApi(
  url: string,
  username = 'admin',
  password = ADMIN_PASSWORD,
  totp?: string,
) {
  const { token } = await apiWithToken(url, '').post('/auth/login', { username, password, totp });
  return apiWithToken(url, token);
}

/** With a login's token or an API key. Paths are relative to `/api`; a call gives the body or throws. */
export function apiWithToken(url: string, token: string) {
  const headers: Record<string, string> = { 'content-type': 'application/json' };
  if (token) headers.authorization = `Bearer ${token}`;
  const call = (method: string) => async (path: string, body?: unknown) => {
    const response = await fetch(`${url}/api${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return response.headers.get('content-type')?.startsWith('application/json')
      ? JSON.parse(text)
      : text;
  };
  return {
    token,
    get: call('GET'),
    post: call('POST'),
    patch: call('PATCH'),
    delete: call('DELETE'),
  };
}
