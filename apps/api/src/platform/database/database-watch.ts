import { Socket } from 'node:net';
import { Injectable, Logger, type OnApplicationShutdown } from '@nestjs/common';
import type { Client, ClientBase, Pool, PoolConfig } from 'pg';
import { isOutOfSpace, isReadOnly } from '@auditrail/http-kit';
import { connectionConfig, openPool } from '@auditrail/pg-kit';
import { Config } from '../config/config';
import { IS_READ_ONLY, TRIAL_WRITE } from './probes.sql';

const TICK_MS = 500;
// Counted in ticks rather than by the clock, so that a stall of this process isn't blamed on the database.
const SILENT_TICKS = 8;
// On a disk that is all but full some writes still succeed, so one success proves little at first.
const FULL_TICKS = 6;

const NEWS = {
  up: 'The database is back.',
  away: 'The database is unavailable.',
  'read-only': 'The database is read-only.',
  full: 'The database cannot write to its disk, which may be full.',
};

type State = keyof typeof NEWS;

/**
 * Knows whether the database takes changes. One that refuses connections fails each query by
 * itself; a frozen or cut-off one would leave every request waiting; and connections to a primary
 * that has stepped down would stay in their pools for good.
 */
@Injectable()
export class DatabaseWatch implements OnApplicationShutdown {
  /** True from an unanswered probe until the next that ends in any other way. */
  isSilent = false;

  private readonly logger = new Logger('Database');
  private readonly sockets = new Set<Socket>();
  private pool?: Pool;
  private probe?: Promise<boolean>;
  private state: State = 'up';
  private ticks = 0;
  private unansweredTicks = 0;
  /** The tick at which a write last failed for lack of space, until a trial write succeeds. */
  private fullAt?: number;
  /** Open connections may lead to a server that is read-only. */
  private hasSteppedDown = false;
  private timer?: NodeJS.Timeout;

  constructor(private readonly config: Config) {}

  /** For every pool to the primary, so that its connections can be watched and given up on. */
  poolConfig(): PoolConfig {
    return {
      ...connectionConfig(this.config.databaseUrl),
      stream: () => this.newSocket(),
      onConnect: (client) => this.watchErrors(client),
      idleTimeoutMillis: 300_000,
    };
  }

  start(): void {
    this.timer = setInterval(() => this.tick(), TICK_MS).unref();
  }

  /** Whether the database takes changes now. Callers share a probe. */
  isUp(): Promise<boolean> {
    this.probe ??= this.examine().then(
      (state) => this.settle(state),
      (error: unknown) => this.settle(isOutOfSpace(error) ? 'full' : 'away'),
    );
    return this.probe;
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pool?.end();
    clearInterval(this.timer);
  }

  private tick(): void {
    this.ticks += 1;
    if (!this.probe) {
      if (!this.pool?.ending) void this.isUp();
    } else if (++this.unansweredTicks % SILENT_TICKS === 0) {
      // Whatever waits on these fails now, and is answered with a 503.
      void this.dropConnections();
    }
  }

  private async examine(): Promise<State> {
    // A connection of its own: a busy pool is not an outage.
    this.pool ??= openPool({ ...this.poolConfig(), onConnect: undefined, max: 1 });
    if (await this.findsReadOnly(this.pool)) return 'read-only';
    if (this.hasSteppedDown) {
      this.hasSteppedDown = false;
      await this.dropConnections();
      // The first answer may have come from a session that began before the server became
      // read-only.
      if (await this.findsReadOnly(this.pool)) return 'read-only';
    }
    const { fullAt } = this;
    if (fullAt === undefined) return 'up';
    if (this.ticks - fullAt < FULL_TICKS) return 'full';
    await this.pool.query(TRIAL_WRITE);
    if (this.fullAt !== fullAt) return 'full';
    this.fullAt = undefined;
    return 'up';
  }

  private async findsReadOnly(pool: Pool): Promise<boolean> {
    const client = await pool.connect();
    let readOnly = true;
    try {
      readOnly =
        (await client.query<{ readOnly: boolean }>(IS_READ_ONLY)).rows[0]?.readOnly ?? true;
      this.hasSteppedDown ||= readOnly;
      return readOnly;
    } finally {
      // Discard a read-only connection: only a new one can reach the new primary.
      client.release(readOnly);
    }
  }

  /**
   * Listens to the errors on every connection, since a probe that only reads can't see a full disk.
   */
  private watchErrors(client: ClientBase): void {
    (client as Client).connection.on('errorMessage', (error: unknown) => {
      if (isOutOfSpace(error)) this.fullAt = this.ticks;
      if (isReadOnly(error)) this.hasSteppedDown = true;
    });
  }

  private settle(state: State): boolean {
    this.isSilent = state === 'away' && this.unansweredTicks >= SILENT_TICKS;
    this.unansweredTicks = 0;
    this.probe = undefined;
    if (state !== this.state) this.logger.warn(NEWS[state]);
    this.state = state;
    return state === 'up';
  }

  /** Destroys every connection, and resolves once the pools have removed them. */
  private async dropConnections(): Promise<void> {
    await Promise.all(
      [...this.sockets].map(
        (socket) => new Promise((gone) => socket.once('close', gone).destroy()),
      ),
    );
  }

  private newSocket(): Socket {
    const socket = new Socket();
    this.sockets.add(socket);
    return socket.once('close', () => this.sockets.delete(socket));
  }
}
