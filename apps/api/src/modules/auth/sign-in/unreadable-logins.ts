import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { Problem } from '@auditrail/http-kit';
import { AuditContext } from '@auditrail/nest';
import { FailureLog } from './failure-log';

const BAD_BODY = [400, 413, 415];

/** Records the logins that the body parser refuses, and which so never reach their route. */
@Injectable()
export class UnreadableLogins implements OnModuleInit {
  constructor(
    private readonly adapterHost: HttpAdapterHost,
    private readonly context: AuditContext,
    private readonly failures: FailureLog,
  ) {}

  onModuleInit(): void {
    // A command has no HTTP server.
    const server = this.adapterHost.httpAdapter?.getInstance<FastifyInstance>();
    server?.addHook('onError', async (request, _reply, error) => {
      if (!request.routeOptions.url?.endsWith('/auth/login')) return;
      const status = error instanceof Problem ? error.getStatus() : error.statusCode;
      if (!BAD_BODY.includes(status ?? 500)) return;
      const actor = { userId: null, username: '', userType: null };
      await this.context.runFor(request.raw, () =>
        this.failures.record({ actor, reason: 'malformed request' }),
      );
    });
  }
}
