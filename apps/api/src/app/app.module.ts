import { type DynamicModule, Module } from '@nestjs/common';
import { AuditModule } from '@auditrail/nest';
import { PanelPolicy } from '../modules/auth/panel-policy';
import { BackupsModule } from '../modules/backups/backups.module';
import { BUILT_IN_SEARCHES } from '../modules/built-in-searches';
import { ENTITY_CATALOGUE } from '../modules/entity-catalogue';
import { IdentityModule } from '../modules/identity.module';
import { OperationsModule } from '../modules/operations/operations.module';
import { RecordsModule } from '../modules/records.module';
import { Config } from '../platform/config/config';
import { DatabaseModule } from '../platform/database/database.module';

@Module({})
export class AppModule {
  static forRoot(config: Config): DynamicModule {
    return {
      module: AppModule,
      global: true,
      imports: [
        DatabaseModule,
        AuditModule.forRoot({
          policy: PanelPolicy,
          strictRoutes: true,
          entities: ENTITY_CATALOGUE,
          savedSearches: BUILT_IN_SEARCHES,
          dataDir: config.dataDir,
          trustedProxies: config.trustedProxies,
          proxyHeader: config.proxyHeader,
          replicaUrls: config.replicaUrls,
          webhookAllowedTargets: config.webhookAllowedTargets,
          backgroundJobs: config.backgroundJobs,
        }),
        IdentityModule,
        RecordsModule,
        BackupsModule,
        OperationsModule,
      ],
      providers: [{ provide: Config, useValue: config }],
      exports: [Config],
    };
  }
}
