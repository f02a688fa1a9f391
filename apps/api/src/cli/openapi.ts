import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Command } from 'commander';
import { AppModule } from '../app/app.module';
import { readSettings } from '../platform/config/settings';
import { openApiDocument } from '../platform/http/openapi';

export function openApiCommand(): Command {
  return new Command('openapi')
    .description('print the OpenAPI document; needs no database')
    .action(async () => {
      const config = { ...readSettings({}, {}), databaseUrl: '', backgroundJobs: false };
      // A preview reads the modules without making their providers.
      const app = await NestFactory.create(AppModule.forRoot(config), new FastifyAdapter(), {
        preview: true,
        logger: false,
        abortOnError: false,
      });
      console.log(JSON.stringify(openApiDocument(app.setGlobalPrefix('api')), null, 2));
    });
}
