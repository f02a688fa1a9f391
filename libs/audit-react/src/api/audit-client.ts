import { toQueryString } from './query-string';

export interface Connection {
  /** Where the audit routes are mounted, such as `/api/audit`. */
  baseUrl: string;
  /** Replaces the browser's `fetch`, for instance to send the reader to sign in on a 401. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Sent with every request. A function is asked each time, so it can refresh a token. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
}

/** A failed request, with the server's own message. `status` is 0 when no answer came. */
export class RequestError extends Error {
  constructor(
    message: string,
    readonly status: number,
    /** The server asked to be tried again later. */
    readonly temporary = false,
  ) {
    super(message);
  }
}

interface RequestOptions {
  method?: 'GET' | 'POST' | 'DELETE';
  params?: object;
  body?: object;
  reason?: string;
  signal?: AbortSignal;
}

export class AuditClient {
  constructor(private readonly connection: Connection) {}

  /** The first part of every query key, which keeps two logs in one page apart. */
  get key(): readonly [string, string] {
    return ['auditrail', this.connection.baseUrl];
  }

  async json<T>(path: string, options?: RequestOptions): Promise<T> {
    return (await this.send(path, options)).json() as Promise<T>;
  }

  async send(path: string, options: RequestOptions = {}): Promise<Response> {
    const { baseUrl, headers: given, fetch: send = fetch } = this.connection;
    const { method = 'GET', params = {}, body, reason, signal } = options;
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    if (body) headers.set('Content-Type', 'application/json');
    if (reason) headers.set('X-Audit-Reason', encodeURIComponent(reason));

    const query = toQueryString(params);
    const url = `${baseUrl.replace(/\/$/, '')}${path}${query && `?${query}`}`;
    const response = await send(url, { method, headers, signal, body: JSON.stringify(body) }).catch(
      (error: unknown) => {
        throw error instanceof TypeError
          ? new RequestError('The server did not answer.', 0)
          : error;
      },
    );
    if (!response.ok) throw await refusal(response);
    return response;
  }
}

async function refusal(response: Response): Promise<RequestError> {
  const problem = (await response.json().catch(() => null)) as Record<string, unknown> | null;
  const detail = problem?.['detail'] ?? problem?.['message'];
  const message = typeof detail === 'string' ? detail : `The server answered ${response.status}.`;
  return new RequestError(message, response.status, response.headers.has('Retry-After'));
}
