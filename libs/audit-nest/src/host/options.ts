import type { IncomingHttpHeaders } from 'node:http';
import type { Type } from '@nestjs/common';
import type { FilterParams, GroupKey } from '@auditrail/core';
import type { AuditPrincipal } from './principal';

/** The adapter's own request object, of which both Express and Fastify offer this much. */
export interface HostRequest {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
}

export interface AuditLocale {
  /** An IANA zone, for dates in filters, histogram buckets and exports. */
  timezone: string;
  currency: string;
}

/** What only the host application knows. */
export interface AuditPolicy {
  /** Who is calling; null for nobody. It may throw an `HttpException` to refuse the request. */
  identify(request: HostRequest): AuditPrincipal | null | Promise<AuditPrincipal | null>;
  /** UTC and USD without it. Called for every entry, so it should be cheap. */
  locale?(): AuditLocale | Promise<AuditLocale>;
  /**
   * How the log spells the accounts that these names sign in to, such as `Casey` for `casey`. A
   * filter by user then finds those too. Without it, names are exact.
   */
  accountNames?(names: readonly string[]): readonly string[] | Promise<readonly string[]>;
}

export interface AuditOptions {
  /** An object, or the class of a provider in any of the application's modules. */
  policy: AuditPolicy | Type<AuditPolicy>;
  /** Where `keys.json` and the latest checkpoint are kept. */
  dataDir: string;
  /** Entity types and their labels, for the explorer's filter. */
  entities?: Record<string, string>;
  /** Searches that every reader is offered. */
  savedSearches?: readonly { name: string; filter: FilterParams; group_by?: GroupKey | null }[];
  /** Addresses, CIDRs and the presets `loopback` (the default), `docker` and `cloudflare`. */
  trustedProxies?: readonly string[];
  proxyHeader?: 'x-real-ip' | 'x-forwarded-for';
  /** The host guards its own routes, so they need no `@Access`. */
  ownGuards?: boolean;
  /** Rolls back a request whose entries contradict its `@Audited`, instead of only warning. */
  strictRoutes?: boolean;
  /** Streaming replicas for searches and exports. */
  replicaUrls?: readonly string[];
  /** Non-public addresses and CIDRs that webhooks may reach. */
  webhookAllowedTargets?: readonly string[];
  /** False for a short-lived process, which leaves sealing and the like to the server. */
  backgroundJobs?: boolean;
}

export const AUDIT_OPTIONS = Symbol('AUDIT_OPTIONS');
