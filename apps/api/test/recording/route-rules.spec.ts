import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Controller, Get, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { TypeOrmModule } from '@nestjs/typeorm';
import {
  Access,
  AuditDatabase,
  Audited,
  auditMigrations,
  AuditModule,
  AuditRecorder,
  NotAudited,
} from '@auditrail/nest';
import { createDatabase, runSql } from '../support/database';

let database;
let dataDir;
let warnings: string[];
beforeEach(() => (warnings = []));
beforeAll(async () => {
  database = await createDatabase();
  dataDir = await mkdtemp(join(tmpdir(), 'auditrail-test-'));
});
afterAll(() => Promise.all([database.drop(), rm(dataDir, { recursive: true })]));

async function withHost(controller, use = async (_url: string) => {}, options = {}) {
  @Module({
    imports: [
      TypeOrmModule.forRoot({
        type: 'postgres',
        url: database.url,
        migrations: auditMigrations,
        migrationsRun: true,
      }),
      AuditModule.forRoot({
        policy: { identify: () => null },
        dataDir,
        backgroundJobs: false,
        ...options,
      }),
    ],
    controllers: [controller],
  })
  class Host {}
  const host = await NestFactory.create(Host, new FastifyAdapter(), {
    logger: { log() {}, error() {}, warn: (line) => warnings.push(line) },
    abortOnError: false,
  });
  try {
    await host.listen(0, '127.0.0.1');
    await use(await host.getUrl());
  } finally {
    await host.close();
  }
}

it('stops at boot, naming each route that is unaudited or unguarded', async () => {
  @Controller()
  class Careless {
    @Post('a') @Access('public') unaudited() {}
    @Get('b') unguarded() {}
    @Post('c') @Access('public') @NotAudited('It only computes.') excused() {}
  }
  await expect(withHost(Careless)).rejects.toThrow(
    /^Undeclared routes: Careless.unaudited needs @Audited or @NotAudited; Careless.unguarded needs @Access$/,
  );
});

it("says how to sign in when it turns a stranger away from the host's own route", async () => {
  @Controller()
  class Guarded {
    @Get() @Access('admin') read() {}
  }
  await withHost(Guarded, async (url) => {
    const { status, headers } = await fetch(url);
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  });
});

it('rolls back an audited handler that forgets its entry', async () => {
  @Controller()
  class Forgetful {
    constructor(private readonly db: AuditDatabase) {}

    @Post()
    @Access('public')
    @Audited({ action: 'create', entity: 'table' })
    create() {
      return this.db.rows('CREATE TABLE unrecorded ()');
    }
  }
  await withHost(Forgetful, async (url) => {
    expect((await fetch(url, { method: 'POST' })).status).toBe(500);
  });
  expect(await runSql(database.url, `SELECT to_regclass('unrecorded') AS found`)).toEqual([
    { found: null },
  ]);
});

describe('a handler whose entries contradict its @Audited', () => {
  const declared = { action: 'update', entity: 'book' };

  @Controller()
  @Access('public')
  class Shop {
    constructor(private readonly audit: AuditRecorder) {}

    @Post('action') @Audited(declared) action() {
      return this.record('delete book');
    }
    @Post('entity') @Audited(declared) entity() {
      return this.record('update author');
    }
    @Post('cascade') @Audited(declared) async cascade() {
      await this.record('update shelf');
      await this.record('update book');
    }
    @Post('varies') @Audited({ ...declared, varies: true }) varies() {
      return this.record('restore book');
    }
    @Post('own') @Audited({ ...declared, ownTransaction: true }) own() {
      return this.audit.recordAlone({
        action: 'export',
        entityType: 'book',
        description: 'export book',
      });
    }

    private record(description: string) {
      const [action, entityType] = description.split(' ');
      return this.audit.record({ action, entityType, description });
    }
  }

  async function post(paths: string[], options = {}) {
    const statuses = [];
    let before;
    await withHost(
      Shop,
      async (url) => {
        [{ before }] = await runSql(
          database.url,
          'SELECT coalesce(max(id), 0) AS before FROM audit_logs',
        );
        for (const path of paths)
          statuses.push((await fetch(`${url}/${path}`, { method: 'POST' })).status);
      },
      options,
    );
    const rows = await runSql(
      database.url,
      'SELECT description FROM audit_logs WHERE id > $1 ORDER BY id',
      [before],
    );
    return { statuses, kept: rows.map((row) => row.description) };
  }

  it('goes on working, with one warning for each route', async () => {
    expect(await post(['action', 'action', 'entity'])).toEqual({
      statuses: [201, 201, 201],
      kept: ['delete book', 'delete book', 'update author'],
    });
    expect(warnings).toEqual([
      'Shop.action is @Audited as "update book" but recorded "delete book"',
      'Shop.entity is @Audited as "update book" but recorded "update author"',
    ]);
  });

  it('is rolled back under strictRoutes, unless it has committed by itself', async () => {
    const paths = ['action', 'entity', 'cascade', 'varies', 'own'];
    expect(await post(paths, { strictRoutes: true })).toEqual({
      statuses: [500, 500, 201, 201, 201],
      kept: ['update shelf', 'update book', 'restore book', 'export book'],
    });
    expect(warnings).toEqual(['Shop.own is @Audited as "update book" but recorded "export book"']);
  });
});
