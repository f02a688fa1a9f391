import { type DynamicModule, Module } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR, DiscoveryModule } from '@nestjs/core';
import { AuditContext } from './context/audit-context';
import { RequestIntake } from './context/request-intake';
import { HostPolicy } from './host/host-policy';
import { AUDIT_OPTIONS, type AuditOptions } from './host/options';
import { BackgroundJobs } from './jobs/background-jobs';
import { AuditKeys } from './keys/audit-keys';
import { SecretBox } from './keys/secret-box';
import { EntryLookup } from './querying/entry-lookup';
import { ViewRecorder } from './querying/view-recorder';
import { AuditRecorder } from './recording/audit-recorder';
import { EntryWriter } from './recording/entry-writer';
import { AccessGuard } from './routes/access.guard';
import { AuditInterceptor } from './routes/audit.interceptor';
import { DeclarationCheck } from './routes/declaration-check';
import { DenialRecorder } from './routes/denial-recorder';
import { RouteCheck } from './routes/route-check';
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
      ViewRecorder,
    ];
    return {
      module: FoundationModule,
      global: true,
      imports: [DiscoveryModule],
      providers: [
        ...shared,
        DeclarationCheck,
        DenialRecorder,
        RouteCheck,
        { provide: APP_GUARD, useClass: AccessGuard },
        { provide: APP_INTERCEPTOR, useClass: AuditInterceptor },
      ],
      exports: shared,
    };
  }
}
