import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { unescape } from 'node:querystring';
import { type ExecutionContext, Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { maskParams } from '@auditrail/core/internal';
import { parseAddress, type ProxyTrust, proxyTrust, rawRequest } from '@auditrail/http-kit';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import { clientAddress } from './client-address';
import { type AuditFacts, keepRequestFacts, requestFacts } from './request-facts';

const MAX_PARAMS = 30;
const MAX_PARAM_VALUES = 100;

/**
 * Notes a request's address and headers as it arrives, since a socket no longer has its address
 * once the client has hung up.
 */
@Injectable()
export class RequestIntake implements OnModuleInit {
  private readonly isTrusted: ProxyTrust;
  /** The latest peer that sent forwarding headers without being a trusted proxy. */
  untrustedProxy: { address: string; seenAt: Date } | null = null;

  constructor(
    @Inject(AUDIT_OPTIONS) private readonly options: AuditOptions,
    private readonly adapterHost: HttpAdapterHost,
  ) {
    this.isTrusted = proxyTrust(options.trustedProxies);
  }

  onModuleInit(): void {
    // Ahead of the framework's own listener, so that even its refusals carry the id.
    const server = this.adapterHost.httpAdapter?.getHttpServer() as Server | undefined;
    server?.prependListener('request', (request: IncomingMessage, response: ServerResponse) => {
      response.setHeader('X-Request-Id', this.take(request).request?.id ?? '');
    });
  }

  /** The facts of a request that has reached its route, with its parameters filled in. */
  factsOf(route: ExecutionContext): AuditFacts {
    const request = route.switchToHttp().getRequest<{ params?: object; query?: object }>();
    const raw = rawRequest(request);
    const facts = requestFacts(raw) ?? this.take(raw);
    if (facts.request) facts.request.params = summariseParams(request.params, request.query);
    return facts;
  }

  private take(request: IncomingMessage): AuditFacts {
    const { headers } = request;
    const peer = parseAddress(request.socket.remoteAddress ?? '');
    if (peer && (headers['x-real-ip'] || headers['x-forwarded-for']) && !this.isTrusted(peer)) {
      this.untrustedProxy = { address: peer, seenAt: new Date() };
    }
    const facts: AuditFacts = {
      ip: clientAddress(peer, headers, this.isTrusted, this.options.proxyHeader),
      userAgent: headerText(headers['user-agent']) || null,
      // Unlike decodeURIComponent, this keeps a stray "%" instead of throwing.
      reason: unescape(headerText(headers['x-audit-reason'])).trim() || null,
      request: {
        id: timeOrderedUuid(),
        method: request.method ?? '',
        path: request.url?.split('?', 1)[0] ?? '',
        params: {},
      },
    };
    keepRequestFacts(request, facts);
    return facts;
  }
}

/** A version 7 UUID. Ids that grow with time keep the writes to their index on one page. */
function timeOrderedUuid(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}

/** Node reads header bytes as Latin-1, while clients that send other text send UTF-8. */
function headerText(header: string | string[] | undefined): string {
  const text = String(header ?? '');
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : text;
}

function summariseParams(
  route: object = {},
  query: object = {},
): Record<string, string | string[]> {
  // Route parameters are spread first so that `MAX_PARAMS` never drops them, and again last so that
  // a query parameter of the same name can't replace them.
  const all = Object.entries({ ...route, ...query, ...route }).slice(0, MAX_PARAMS);
  const texts = all.map(([name, value]: [string, unknown]) => [
    name,
    Array.isArray(value) ? value.slice(0, MAX_PARAM_VALUES).map(paramText) : paramText(value),
  ]);
  return maskParams(Object.fromEntries(texts) as Record<string, string | string[]>);
}

function paramText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value ?? null);
}
