import 'reflect-metadata';
import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { ProblemFilter, StrictValidationPipe } from '@auditrail/http-kit';
import type { Config } from '../platform/config/config';
import { DatabaseWatch } from '../platform/database/database-watch';
import { guardAdmission } from '../platform/http/admission';
import { drain } from '../platform/http/drain';
import { answerClientError, answerRouterError } from '../platform/http/early-errors';
import { acceptJsonBodies, BODY_LIMIT } from '../platform/http/json-body';
import { serveOpenApi } from '../platform/http/openapi';
import { setSecurityHeaders } from '../platform/http/security-headers';
import { serveSpa } from '../platform/http/spa';
import { UndeclaredInputGuard } from '../platform/http/undeclared-input.guard';
import { JsonLogger } from '../platform/logging/json-logger';
import { AppModule } from './app.module';

/** For a request to arrive in full. An answer, such as an export, may take any time. */
const REQUEST_TIMEOUT_MS = 120_000;
// A failed start is thrown to the caller, who reports it once.
const QUIET = { logger: false, abortOnError: false } as const;

/** The application over a migrated database, ready to listen. `webRoot` holds the built SPA. */
export async function createApp(config: Config, webRoot?: string): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    bodyLimit: BODY_LIMIT,
    requestTimeout: REQUEST_TIMEOUT_MS,
    frameworkErrors: answerRouterError,
    clientErrorHandler: answerClientError,
  });
  const app = await NestFactory.create<NestFastifyApplication>(AppModule.forRoot(config), adapter, {
    ...QUIET,
    bodyParser: false,
  });
  const logger = new JsonLogger(config.logLevel);
  app.useLogger(logger);
  app.setGlobalPrefix('api');
  app.useGlobalFilters(new ProblemFilter());
  app.useGlobalGuards(new UndeclaredInputGuard());
  app.useGlobalPipes(new StrictValidationPipe());

  const fastify = adapter.getInstance();
  const database = app.get(DatabaseWatch);
  fastify.server.prependListener('request', setSecurityHeaders);
  logger.logRequests(fastify);
  guardAdmission(fastify, config, database);
  acceptJsonBodies(fastify);
  if (webRoot) await serveSpa(fastify, webRoot);
  serveOpenApi(app);
  database.start();
  return app.init();
}

/** Lets running requests finish first, so that the shutdown hooks see all their entries. */
export async function closeApp(app: NestFastifyApplication): Promise<void> {
  await drain(app.getHttpServer());
  await app.close();
}

/** The application's services without HTTP, for commands. */
export function createAppContext(config: Config): Promise<INestApplicationContext> {
  return NestFactory.createApplicationContext(AppModule.forRoot(config), QUIET);
}
