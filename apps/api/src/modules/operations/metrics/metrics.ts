import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { AuditMonitor } from '@auditrail/nest';

const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30];

/** This node's counts and times, and the state of the log that all nodes share. */
@Injectable()
export class Metrics implements OnModuleInit {
  private readonly registry = new Registry();
  private readonly written = new Counter(
    this.metric('entries_written_total', 'Entries that this node has inserted.'),
  );
  private readonly requests = new Histogram({
    ...this.metric('request_duration_seconds', 'Time to answer a request in full.'),
    labelNames: ['method', 'route', 'status'],
    buckets: SECONDS,
  });
  private readonly queries = new Histogram({
    ...this.metric('query_duration_seconds', 'Time that a search of the log took in PostgreSQL.'),
    labelNames: ['server'],
    buckets: SECONDS,
  });
  private readonly sealed = this.gauge('sealed_entries', 'Entries in the Merkle tree.');
  private readonly pending = this.gauge('unsealed_entries', 'Entries waiting to be sealed.');
  private readonly lag = this.gauge('sealing_lag_seconds', 'Age of the oldest unsealed entry.');
  private readonly rejected = this.gauge('rejected_entries', 'Entries that the sealer refused.');
  private readonly failed = this.gauge('verification_failed', '1 if the last verification failed.');
  private readonly behind = this.gauge('webhook_lag_entries', 'Backlog of the slowest webhook.');
  private readonly memory = this.gauge('resident_memory_bytes', "This node's resident memory.");

  constructor(
    private readonly adapterHost: HttpAdapterHost,
    private readonly monitor: AuditMonitor,
  ) {}

  onModuleInit(): void {
    this.monitor.onSearch((server, seconds) => this.queries.observe({ server }, seconds));
    // A command has no HTTP server.
    const fastify = this.adapterHost.httpAdapter?.getInstance<FastifyInstance>();
    fastify?.addHook('onResponse', ({ method, routeOptions }, reply, done) => {
      // The route's pattern rather than the path, so that clients can't make up labels.
      const route = routeOptions.url;
      const labels = { method, route, status: `${Math.floor(reply.statusCode / 100)}xx` };
      if (route) this.requests.observe(labels, reply.elapsedTime / 1_000);
      done();
    });
  }

  /** In Prometheus' text format. */
  async text(): Promise<string> {
    const state = await this.monitor.figures();
    this.behind.set(state.webhookLag);
    this.sealed.set(state.sealed);
    this.pending.set(state.pending);
    this.lag.set(state.lagSeconds);
    this.rejected.set(state.rejected);
    this.failed.set(Number(state.intact === false));
    this.memory.set(process.memoryUsage.rss());
    this.written.reset();
    this.written.inc(state.written);
    return this.registry.metrics();
  }

  private gauge(name: string, help: string): Gauge {
    return new Gauge(this.metric(name, help));
  }

  private metric(
    name: string,
    help: string,
  ): { name: string; help: string; registers: Registry[] } {
    return { name: `auditrail_${name}`, help, registers: [this.registry] };
  }
}
