import type { IncomingMessage, Server } from 'node:http';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { quoteLongNumbers } from '@auditrail/core/internal';
import { Problem, rawRequest } from '@auditrail/http-kit';

const EVENTS_URL = /\/audit\/events\/?(?:\?|$)/i;
const MAX_BYTES = 16 * 2 ** 20;

/**
 * The host's parser rounds long numbers, so this keeps a copy of a batch's bytes as that parser
 * reads them. It works alike under Express and Fastify, and needs nothing of the host.
 */
@Injectable()
export class ExactBody implements OnModuleInit {
  private readonly copies = new WeakMap<IncomingMessage, Buffer[]>();

  constructor(private readonly adapterHost: HttpAdapterHost) {}

  onModuleInit(): void {
    const server = this.adapterHost.httpAdapter?.getHttpServer() as Server | undefined;
    server?.prependListener('request', (request: IncomingMessage) => {
      const encoding = request.headers['content-encoding'] ?? 'identity';
      if (EVENTS_URL.test(request.url ?? '') && encoding === 'identity') this.copy(request);
    });
  }

  /** A request's body, with text for each number that the parser has rounded. */
  of(request: object, body: unknown): unknown {
    const chunks = this.copies.get(rawRequest(request));
    if (!chunks) return refuseIfRounded(body);
    const json = new TextDecoder().decode(Buffer.concat(chunks));
    const quoted = quoteLongNumbers(json);
    if (quoted === json) return body;
    try {
      return JSON.parse(quoted);
    } catch {
      // The host has read something other than JSON, such as a form.
      return refuseIfRounded(body);
    }
  }

  private copy(request: IncomingMessage): void {
    const chunks: Buffer[] = [];
    let size = 0;
    this.copies.set(request, chunks);
    // Unlike `on`, this doesn't start the flow, so the parser still gets every chunk.
    request.prependListener('data', (chunk: Buffer | string) => {
      size += chunk.length;
      if (size > MAX_BYTES) this.copies.delete(request);
      else chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    });
  }
}

function refuseIfRounded(body: unknown): unknown {
  const json = JSON.stringify(body ?? null);
  if (quoteLongNumbers(json) === json) return body;
  throw new Problem(
    400,
    'A number in the body has lost digits. Send long numbers as text, or the body as uncompressed JSON of at most 16 MiB.',
  );
}
