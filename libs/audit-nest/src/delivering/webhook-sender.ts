import { createHmac } from 'node:crypto';
import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { unescape } from 'node:querystring';
import { finished } from 'node:stream/promises';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { DeliveryResult } from '@auditrail/core/internal';
import { errorCode } from '@auditrail/http-kit';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import type { Message } from './messages';
import { retryAfterSeconds } from './retry-after';
import { type TargetRule, targetRule } from './target-rule';

export const SECRET_PREFIX = 'whsec_';
const TIMEOUT_SECONDS = 15;
const IDLE_SOCKET_MS = 2_000;

export interface Receiver {
  url: string;
  secret: string;
}

export interface Attempt extends DeliveryResult {
  /** How long the receiver asked us to wait. */
  waitSeconds?: number;
}

class RefusedTarget extends Error {}

/** Posts messages signed to the Standard Webhooks specification. */
@Injectable()
export class WebhookSender implements OnApplicationShutdown {
  private readonly rule: TargetRule;
  // Agents of its own, whose sockets were all opened to checked addresses, and never to a proxy.
  private readonly plain = new http.Agent({ keepAlive: true, timeout: IDLE_SOCKET_MS });
  private readonly secure = new https.Agent({ keepAlive: true, timeout: IDLE_SOCKET_MS });

  constructor(@Inject(AUDIT_OPTIONS) options: AuditOptions) {
    this.rule = targetRule(options.webhookAllowedTargets);
  }

  /** Why the URL may not be contacted, or null. A name that doesn't resolve yet is allowed. */
  refusal(url: string): Promise<string | null> {
    return this.checkedAddresses(new URL(url)).then(
      () => null,
      (error: unknown) => (error instanceof RefusedTarget ? error.message : null),
    );
  }

  /** Never throws: whatever goes wrong is in the result. */
  async send(receiver: Receiver, message: Message, stop?: AbortSignal): Promise<Attempt> {
    const cancel = new AbortController();
    const abort = (): void => cancel.abort();
    const timer = setTimeout(abort, TIMEOUT_SECONDS * 1_000);
    stop?.addEventListener('abort', abort);
    try {
      const { statusCode: status = 0, headers } = await this.post(receiver, message, cancel.signal);
      if (status >= 200 && status < 300) return { ok: true, status, error: null };
      const hint = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
      const error = `The receiver answered ${status}.${hint}`;
      return { ok: false, status, error, waitSeconds: retryAfterSeconds(headers) };
    } catch (error) {
      return { ok: false, status: null, error: describeFailure(error, cancel.signal.aborted) };
    } finally {
      clearTimeout(timer);
      stop?.removeEventListener('abort', abort);
    }
  }

  onApplicationShutdown(): void {
    this.plain.destroy();
    this.secure.destroy();
  }

  private async post(
    receiver: Receiver,
    message: Message,
    signal: AbortSignal,
  ): Promise<IncomingMessage> {
    const url = new URL(receiver.url);
    const addresses = await this.checkedAddresses(url);
    const auth = (url.username || url.password) && unescape(`${url.username}:${url.password}`);
    url.username = url.password = '';
    const { id, ...payload } = message;
    const body = JSON.stringify(payload);
    const [client, agent] = url.protocol === 'https:' ? [https, this.secure] : [http, this.plain];
    const request = client.request(url, {
      method: 'POST',
      agent,
      signal,
      auth: auth || undefined,
      lookup: pinnedTo(addresses),
      headers: {
        'content-type': 'application/json',
        'user-agent': 'Auditrail',
        ...signatureHeaders(receiver.secret, id, body),
      },
    });
    // An error after the status has come changes nothing.
    request.on('error', () => undefined).end(body);
    const [response] = (await once(request, 'response', { signal })) as [IncomingMessage];
    await finished(response.resume()).catch(() => undefined);
    return response;
  }

  private async checkedAddresses(url: URL): Promise<LookupAddress[]> {
    const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ''), { all: true });
    const refusal = this.rule(addresses.map(({ address }) => address));
    if (refusal) throw new RefusedTarget(refusal);
    return addresses;
  }
}

/** Connects to the addresses that were checked. A second DNS lookup could give other ones. */
function pinnedTo(addresses: LookupAddress[]): LookupFunction {
  const [{ address, family }] = addresses as [LookupAddress];
  return (_host, { all }, done) => process.nextTick(done, null, all ? addresses : address, family);
}

function signatureHeaders(secret: string, id: string, body: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1_000));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
}

/** Only an error's code is shown: its message could quote the URL. */
function describeFailure(error: unknown, timedOut: boolean): string {
  if (error instanceof RefusedTarget) return `The URL ${error.message}.`;
  if (timedOut) return `The receiver gave no answer within ${TIMEOUT_SECONDS} seconds.`;
  return `The receiver could not be reached (${errorCode(error) ?? 'unknown cause'}).`;
}
