import { type Client, type ClientConfig, Connection } from 'pg';

const CANCEL_TIMEOUT_MS = 2_000;

// Members that pg has at run time but its type declarations leave out.
type Running = Client & {
  processID: number;
  secretKey: number;
  readyForQuery: boolean;
  sslNegotiation: string;
};
type Wire = Connection & {
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  cancel(processID: number, secretKey: number): void;
};

/**
 * Stops the client's running query, if any. Closing the socket isn't enough: PostgreSQL notices
 * only when it has a row to send. The protocol's own request, unlike `pg_cancel_backend`, needs no
 * free connection and finds its way through a pooler, as long as the client stays connected.
 */
export function cancelQuery(client: Client, { stream }: ClientConfig): Promise<void> {
  const { host, port, ssl, sslNegotiation, processID, secretKey, readyForQuery } =
    client as Running;
  if (readyForQuery || client.connection.stream.destroyed) return Promise.resolve();
  const wire = new Connection({ stream, ssl, sslNegotiation } as ClientConfig) as Wire;
  const giveUp = (): void => void wire.stream.destroy();
  const timer = setTimeout(giveUp, CANCEL_TIMEOUT_MS);
  wire.on('error', giveUp);
  if (ssl && sslNegotiation !== 'direct') wire.once('connect', () => wire.requestSsl());
  wire.once(ssl ? 'sslconnect' : 'connect', () => wire.cancel(processID, secretKey));
  if (host.startsWith('/')) wire.connect(`${host}/.s.PGSQL.${port}`);
  else wire.connect(port, host);
  // The other side hangs up once it has acted.
  return new Promise((resolve) => wire.once('end', () => resolve(clearTimeout(timer))));
}
