import type { IncomingMessage } from 'node:http';
import type { AuditPrincipal } from '../host/principal';

/** What every entry takes from its surroundings. Outside a request, any of it may be missing. */
export interface AuditFacts {
  principal?: AuditPrincipal | null;
  ip?: string | null;
  userAgent?: string | null;
  reason?: string | null;
  request?: { id: string; method: string; path: string; params: Record<string, string | string[]> };
  /** Stands in for the clock, for generated history. */
  now?: Date;
  /** The id of the entry that is being undone. */
  reverts?: string;
}

const factsByRequest = new WeakMap<IncomingMessage, AuditFacts>();

export function requestFacts(request: IncomingMessage): AuditFacts | undefined {
  return factsByRequest.get(request);
}

export function keepRequestFacts(request: IncomingMessage, facts: AuditFacts): void {
  factsByRequest.set(request, facts);
}
