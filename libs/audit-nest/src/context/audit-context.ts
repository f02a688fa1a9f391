import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { type AuditFacts, requestFacts } from './request-facts';

/** Carries who is acting, and from where, to wherever an entry is recorded. */
@Injectable()
export class AuditContext {
  private readonly storage = new AsyncLocalStorage<AuditFacts>();

  get facts(): AuditFacts {
    return this.storage.getStore() ?? {};
  }

  /**
   * Runs `work` with these facts. A route has them set already; a job or command names its actor.
   */
  run<T>(facts: AuditFacts, work: () => T): T {
    return this.storage.run(facts, work);
  }

  /** For a hook or middleware, which runs outside the route that would set the request's facts. */
  runFor<T>(request: IncomingMessage, work: () => T): T {
    return this.run(requestFacts(request) ?? {}, work);
  }

  now(): Date {
    return this.facts.now ?? new Date();
  }
}
