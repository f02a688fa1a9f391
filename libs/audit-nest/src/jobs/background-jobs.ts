import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable, Logger } from '@nestjs/common';
import type { OnApplicationBootstrap, OnModuleDestroy } from '@nestjs/common';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';

/** Resolves to true when more work is waiting, to be run again at once. */
type Job = (stopping: AbortSignal) => Promise<unknown>;

/** Repeats jobs on this node. A job that must run on one node at a time takes a lock itself. */
@Injectable()
export class BackgroundJobs implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger('Jobs');
  private readonly stop = new AbortController();
  private readonly starters: (() => Promise<void>)[] = [];
  private running: Promise<void>[] = [];

  constructor(@Inject(AUDIT_OPTIONS) private readonly options: AuditOptions) {}

  /** Call it from `onModuleInit`. Runs never overlap, and a failed one is logged and repeated. */
  every(name: string, pauseMs: number, job: Job): void {
    this.starters.push(() => this.repeat(name, pauseMs, job));
  }

  onApplicationBootstrap(): void {
    if (this.options.backgroundJobs !== false) this.running = this.starters.map((start) => start());
  }

  async onModuleDestroy(): Promise<void> {
    this.stop.abort();
    await Promise.all(this.running);
  }

  private async repeat(name: string, pauseMs: number, job: Job): Promise<void> {
    // A signal of its own, since one signal warns about more than ten listeners.
    const signal = AbortSignal.any([this.stop.signal]);
    let lastFailure = '';
    while (!signal.aborted) {
      try {
        const more = await job(signal);
        lastFailure = '';
        if (more === true) continue;
      } catch (error) {
        // An outage would otherwise log the same line several times a second.
        if (String(error) !== lastFailure && !signal.aborted) {
          this.logger.error(`${name} failed: ${String(error)}`);
        }
        lastFailure = String(error);
      }
      await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
    }
  }
}
