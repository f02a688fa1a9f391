import { setTimeout as sleep } from 'node:timers/promises';
import type { ClientConfig, Pool } from 'pg';
import {
  connectionConfig,
  type LogPosition,
  primaryPosition,
  replicaState,
} from '@auditrail/pg-kit';

const REST_MS = 2_000;
const ANSWER_MS = 1_000;
const CATCH_UP_PAUSES_MS = [0, 5, 20];

/** Chooses a streaming replica that has everything the primary had when the read began. */
export class Replicas {
  private readonly servers: ClientConfig[];
  private readonly restingUntil = new Map<ClientConfig, number>();
  private turn = 0;

  constructor(
    urls: readonly string[],
    private readonly primary: ClientConfig,
    private readonly poolOf: (server: ClientConfig) => Pool,
  ) {
    this.servers = urls.map((url) => ({
      ...connectionConfig(url, primary.application_name),
      connectionTimeoutMillis: 10_000,
    }));
  }

  /** Undefined when every replica is down, lagging or no copy of the primary. */
  async pick(): Promise<ClientConfig | undefined> {
    const awake = this.servers.filter(
      (server) => (this.restingUntil.get(server) ?? 0) < performance.now(),
    );
    if (awake.length === 0) return undefined;
    // A primary that has stepped down can't say where it is, but may still answer the search.
    const wanted = await primaryPosition(this.poolOf(this.primary)).catch(() => undefined);
    if (!wanted) return undefined;
    const first = this.turn++ % awake.length;
    for (const server of [...awake.slice(first), ...awake.slice(0, first)]) {
      const answer = this.hasReplayed(server, wanted).catch(() => false);
      if (await Promise.race([answer, sleep(ANSWER_MS, false, { ref: false })])) return server;
      this.rest(server);
    }
    return undefined;
  }

  /** Leaves a replica out for a while. */
  rest(server: ClientConfig): void {
    this.restingUntil.set(server, performance.now() + REST_MS);
  }

  private async hasReplayed(server: ClientConfig, wanted: LogPosition): Promise<boolean> {
    for (const pause of CATCH_UP_PAUSES_MS) {
      if (pause > 0) await sleep(pause);
      const state = await replicaState(this.poolOf(server), this.poolOf(this.primary), wanted);
      if (state !== 'behind') return state === 'current';
    }
    return false;
  }
}
