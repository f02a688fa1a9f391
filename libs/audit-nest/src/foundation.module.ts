import { type DynamicModule, Module } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR, DiscoveryModule } from '@nestjs/core';
import { AccessGuard } from './access/access.guard';
import { HostPolicy } from './access/host-policy';
import { RouteCheck } from './access/route-check';
import { AuditContext } from './context/audit-context';
import { RequestIntake } from './context/request-intake';
import { BackgroundJobs } from './jobs/background-jobs';
import { AuditKeys } from './keys/audit-keys';
import { SecretBox } from './keys/secret-box';
import { AUDIT_OPTIONS, type AuditOptions } from './options';
import { EntryLookup } from './querying/entry-lookup';
import { ViewLog } from './querying/view-log';
import { AuditRecorder } from './recording/audit-recorder';
import { AuditInterceptor } from './recording/audit.interceptor';
import { Denials } from './recording/denials';
import { EntryWriter } from './recording/entry-writer';
import { AuditDatabase } from './storage/audit-database';
import { ReadPool } from './storage/read-pool';

/** What every feature, and every module of the host, can inject. */
@Module({})
export class FoundationModule {
  static forRoot(options: AuditOptions): DynamicModule {
    const shared = [
      { provide: AUDIT_OPTIONS, useValue: options },
      {
        provide: AuditKeys,
        inject: [AuditDatabase],
        useFactory: (db: AuditDatabase) => AuditKeys.forDatabase(db, options.dataDir),
      },
      AuditContext,
      AuditDatabase,
      AuditRecorder,
      BackgroundJobs,
      EntryLookup,
      EntryWriter,
      HostPolicy,
      ReadPool,
      RequestIntake,
      SecretBox,
      ViewLog,
    ];
    return {
      module: FoundationModule,
      global: true,
      imports: [DiscoveryModule],
      providers: [
        ...shared,
        Denials,
        RouteCheck,
        { provide: APP_GUARD, useClass: AccessGuard },
        { provide: APP_INTERCEPTOR, useClass: AuditInterceptor },
      ],
      exports: shared,
    };
  }
}
