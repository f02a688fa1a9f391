import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Client, ClientConfig, Pool } from 'pg';
import { DataSource } from 'typeorm';
import { errorCode, isDatabaseUnavailable, Problem } from '@auditrail/http-kit';
import {
  cancelQuery,
  openConnection,
  openPool,
  primaryConfig,
  type Select,
} from '@auditrail/pg-kit';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import { asSearch, beginLongRead, SEARCH_LIMIT_SECONDS } from './read-settings';
import { Replicas } from './replicas';

/** A connection of its own, for an export: in a read-only snapshot, with no time limit. */
export interface LongRead {
  client: Client;
  /** Stops whatever is running and closes the connection. */
  close(): Promise<void>;
}

const POOL_SIZE = 8;
const QUERY_CANCELED = '57014';
const RECOVERY_CONFLICT = '40001';

/**
 * Connections for searches, apart from the host's pool so that no search can hold up a change.
 * They go to a replica where one is up to date. Statements are unnamed, so that each is planned
 * for its own values.
 */
@Injectable()
export class ReadPool implements OnApplicationShutdown {
  /** Is told of each finished search, for metrics. */
  onRead?: (server: 'primary' | 'replica', seconds: number) => void;

  private readonly primary: ClientConfig;
  private readonly replicas: Replicas;
  private readonly pools = new Map<ClientConfig, Pool>();

  constructor(dataSource: DataSource, @Inject(AUDIT_OPTIONS) options: AuditOptions) {
    this.primary = primaryConfig(dataSource);
    this.replicas = new Replicas(options.replicaUrls ?? [], this.primary, (server) =>
      this.pool(server),
    );
  }

  /** Runs `work`, which may be repeated, on one connection. `gone` cancels its running query. */
  async read<T>(work: (select: Select) => Promise<T>, gone?: AbortSignal): Promise<T> {
    try {
      return await this.withFallback((server) => this.readFrom(server, work, gone));
    } catch (error) {
      if (gone?.aborted) throw new Problem(499, 'The client closed the request.');
      throw error;
    }
  }

  openLongRead(): Promise<LongRead> {
    return this.withFallback(async (server) => {
      const client = await openConnection(server);
      const close = (): Promise<void> => cancelQuery(client, server).then(() => client.end());
      try {
        await beginLongRead(client);
      } catch (error) {
        await close();
        throw error;
      }
      return { client, close };
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all([...this.pools.values()].map((pool) => pool.end()));
  }

  private async withFallback<T>(attempt: (server: ClientConfig) => Promise<T>): Promise<T> {
    const replica = await this.replicas.pick();
    if (!replica) return attempt(this.primary);
    try {
      return await attempt(replica);
    } catch (error) {
      if (!isReplicaFault(error)) throw error;
      this.replicas.rest(replica);
      return attempt(this.primary);
    }
  }

  private async readFrom<T>(
    server: ClientConfig,
    work: (select: Select) => Promise<T>,
    gone?: AbortSignal,
  ): Promise<T> {
    const started = performance.now();
    const client = await this.pool(server).connect();
    let cancelling: Promise<void> | undefined;
    const stop = (): void => void (cancelling = cancelQuery(client, server));
    gone?.addEventListener('abort', stop);
    const select = async <Row>(sql: string, values?: unknown[]): Promise<Row[]> => {
      gone?.throwIfAborted();
      return (await client.query(sql, values)).rows as Row[];
    };
    let failed = true;
    try {
      const result = await asSearch(client, (limitSeconds) =>
        work(select).catch((error: unknown) => {
          throw errorCode(error) === QUERY_CANCELED ? tookTooLong(limitSeconds) : error;
        }),
      );
      failed = false;
      return result;
    } finally {
      gone?.removeEventListener('abort', stop);
      await cancelling;
      // Closed rather than reused: a cancel on its way must not hit the next reader's query.
      client.release(failed || gone?.aborted);
      const seconds = (performance.now() - started) / 1_000;
      this.onRead?.(server === this.primary ? 'primary' : 'replica', seconds);
    }
  }

  private pool(server: ClientConfig): Pool {
    let pool = this.pools.get(server);
    if (!pool) {
      pool = openPool({
        ...server,
        // A frozen replica enforces no timeout of its own.
        ...(server !== this.primary && { query_timeout: (SEARCH_LIMIT_SECONDS + 5) * 1_000 }),
        max: POOL_SIZE,
      });
      this.pools.set(server, pool);
    }
    return pool;
  }
}

function isReplicaFault(error: unknown): boolean {
  return (
    isDatabaseUnavailable(error) ||
    errorCode(error) === RECOVERY_CONFLICT ||
    String(error).includes('Query read timeout')
  );
}

function tookTooLong(seconds: number): Problem {
  return new Problem(
    503,
    `The search was stopped after ${seconds} seconds. Shorten the date range, add a filter, or search for three characters or more.`,
  );
}
