import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage } from 'node:http';
import type { LoggerService } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { type Level, type Logger, pino } from 'pino';
import { requestFacts } from '@auditrail/nest/internal';
import type { Config } from '../config/config';
import { pathOf } from '../http/api-path';

const MAX_PATH_LENGTH = 200;
const MAX_BACKLOG_BYTES = 16 * 2 ** 20;
const BOOT_CONTEXTS = ['RoutesResolver', 'RouterExplorer', 'NestApplication'];

const currentRequest = new AsyncLocalStorage<IncomingMessage>();

/** Writes one JSON object a line to stdout. A line written during a request carries its id. */
export class JsonLogger implements LoggerService {
  private readonly pino: Logger;

  constructor(level: Config['logLevel']) {
    this.pino = pino(
      {
        level,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (label) => ({ level: label }) },
      },
      // A reader that has stalled costs lines, rather than the server's time or memory.
      {
        write: (line) =>
          process.stdout.writableLength < MAX_BACKLOG_BYTES && process.stdout.write(line),
      },
    );
  }

  /** Adds a line for each request: never its query string, headers or body. */
  logRequests(fastify: FastifyInstance): void {
    fastify.addHook('onRequest', ({ raw }, _reply, done) => currentRequest.run(raw, done));
    fastify.server.prependListener('request', (request, response) => {
      const started = performance.now();
      response.once('close', () => {
        const facts = requestFacts(request);
        const path = pathOf(request.url).slice(0, MAX_PATH_LENGTH);
        const status = response.headersSent ? response.statusCode : undefined;
        const line = {
          request_id: facts?.request?.id,
          method: request.method,
          path,
          status,
          duration_ms: Math.round(performance.now() - started),
          ip: facts?.ip,
          aborted: !response.writableFinished || undefined,
        };
        this.pino[path.startsWith('/api/health') && status === 200 ? 'debug' : 'info'](
          line,
          'request',
        );
      });
    });
  }

  log(message: unknown, ...rest: unknown[]): void {
    this.write(BOOT_CONTEXTS.includes(rest.at(-1) as string) ? 'debug' : 'info', message, rest);
  }

  debug(message: unknown, ...rest: unknown[]): void {
    this.write('debug', message, rest);
  }

  warn(message: unknown, ...rest: unknown[]): void {
    this.write('warn', message, rest);
  }

  error(message: unknown, ...rest: unknown[]): void {
    this.write('error', message, rest);
  }

  /** Nest passes the context last. Objects are never spelled out: a database error holds its query's values. */
  private write(level: Level, message: unknown, rest: unknown[]): void {
    const request = currentRequest.getStore();
    const fields = {
      request_id: request && requestFacts(request)?.request?.id,
      context: rest.findLast((part) => typeof part === 'string'),
    };
    this.pino[level](fields, (message as Error | undefined)?.stack ?? String(message));
  }
}
