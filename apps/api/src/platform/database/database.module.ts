import { Global, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DataSource } from 'typeorm';
import { NO_TIME_LIMITS } from '@auditrail/pg-kit';
import { Config } from '../config/config';
import { selectOne, withConnection } from './connection';
import { DatabaseWatch } from './database-watch';

// Mostly the wait for a free connection of the pool; `DatabaseWatch` notices an outage sooner.
const CONNECT_TIMEOUT_MS = 30_000;

/** Our locks rely on READ COMMITTED. Asking for it costs a round trip, so only where it's needed. */
async function isolationLevel(url: string): Promise<'READ COMMITTED' | undefined> {
  const { level } = await withConnection(url, (client) =>
    selectOne<{ level: string }>(
      client,
      `SELECT current_setting('transaction_isolation') AS level`,
    ),
  );
  return level === 'read committed' ? undefined : 'READ COMMITTED';
}

@Global()
@Module({
  imports: [
    TypeOrmModule.forRootAsync({
      inject: [Config, DatabaseWatch],
      useFactory: async (config: Config, watch: DatabaseWatch) => ({
        type: 'postgres',
        poolSize: config.poolSize,
        connectTimeoutMS: CONNECT_TIMEOUT_MS,
        extra: watch.poolConfig(),
        isolationLevel: await isolationLevel(config.databaseUrl),
        autoLoadEntities: true,
        installExtensions: false,
        retryAttempts: 0,
      }),
    }),
  ],
  providers: [DatabaseWatch],
  exports: [DatabaseWatch],
})
export class DatabaseModule {
  constructor(config: Config, dataSource: DataSource) {
    if (config.backgroundJobs) return;
    // The role's time limits are meant for requests. A command, such as an import, runs to its end.
    dataSource.subscribers.push({
      afterTransactionStart: ({ queryRunner }) => queryRunner.query(NO_TIME_LIMITS),
    });
  }
}
