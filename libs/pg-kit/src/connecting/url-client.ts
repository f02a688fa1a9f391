import { Client, type ClientConfig } from 'pg';
import type { Address, DatabaseUrl } from './database-url';
import { findServer, SERVER_STATE, type ServerState } from './find-server';

const [ONLY_HOST_TIMEOUT_MS, EACH_HOST_TIMEOUT_MS] = [10_000, 3_000];

/**
 * What pg's parsers and our SQL rely on, whatever the role's defaults are. PgBouncer takes exactly
 * these at start-up, and carries them from one server connection to the next.
 */
const STARTUP_SETTINGS = {
  DateStyle: 'ISO, MDY',
  TimeZone: 'UTC',
  standard_conforming_strings: 'on',
};

export interface UrlClientConfig extends ClientConfig {
  /** A function, so that printing a configuration shows no password. */
  url: () => DatabaseUrl;
}

type Connected = (error: Error | null, client?: Client) => void;

/** A pg client that connects as libpq does: host after host, with and without TLS. */
export class UrlClient extends Client {
  readonly #config: UrlClientConfig;
  #dialled = false;

  constructor(config?: ClientConfig) {
    super({ ssl: true });
    this.#config = config as UrlClientConfig;
  }

  override connect(): Promise<Client>;
  override connect(callback: (error: never, client: Client) => void): void;
  override connect(callback?: (error: never, client: Client) => void): Promise<Client> | void {
    const connecting = this.#connect();
    if (!callback) return connecting;
    const done = callback as Connected;
    connecting.then((client) => done(null, client), done);
  }

  /** pg calls this for the start-up message. */
  getStartupConf(): object {
    const base = Client.prototype as unknown as UrlClient;
    return { ...base.getStartupConf.call(this), ...STARTUP_SETTINGS };
  }

  async #connect(): Promise<Client> {
    // A lost connection also fails the running query, which is where it is handled.
    this.on('error', () => undefined);
    try {
      await findServer(this.#config.url(), {
        dial: (address, ssl) => this.#dial(address, ssl),
        state: async () => (await this.query(SERVER_STATE)).rows[0] as ServerState,
      });
      return this;
    } catch (error) {
      await this.#hangUp();
      throw error;
    }
  }

  async #dial(address: Address, ssl: ClientConfig['ssl']): Promise<void> {
    await this.#hangUp();
    const { login, addresses, connectTimeoutMs } = this.#config.url();
    const usual = addresses.length > 1 ? EACH_HOST_TIMEOUT_MS : ONLY_HOST_TIMEOUT_MS;
    const connectionTimeoutMillis = connectTimeoutMs ?? usual;
    const unused = new Client({
      ...this.#config,
      ...login,
      ...address,
      ssl,
      connectionTimeoutMillis,
    });
    // A pg client can connect only once, but a pool keeps the object that it created. So for each
    // attempt this object copies the fields of a fresh client, and keeps only its listeners.
    for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(unused))) {
      if (!name.startsWith('_events')) Object.defineProperty(this, name, field);
    }
    this.#dialled = true;
    await super.connect();
  }

  /** Waits for the end, so that nothing from this connection can disturb the next. */
  async #hangUp(): Promise<void> {
    if (!this.#dialled) return;
    this.#dialled = false;
    const ending = this.end();
    this.connection.stream.destroy();
    await ending;
  }
}
