import { type DynamicModule, Module } from '@nestjs/common';
import { AlertingModule } from './alerting/alerting.module';
import { DeliveringModule } from './delivering/delivering.module';
import { ContextController } from './exploring/context.controller';
import { ExportingModule } from './exporting/exporting.module';
import { FoundationModule } from './foundation.module';
import { HistoryModule } from './history/history.module';
import type { AuditOptions } from './host/options';
import { ImportingModule } from './importing/importing.module';
import { IngestingModule } from './ingesting/ingesting.module';
import { MonitoringModule } from './monitoring/monitoring.module';
import { ProvingModule } from './proving/proving.module';
import { EntryController } from './querying/entry.controller';
import { QueryingModule } from './querying/querying.module';
import { RevertingModule } from './reverting/reverting.module';
import { SealingModule } from './sealing/sealing.module';

@Module({ imports: [RevertingModule], controllers: [ContextController, EntryController] })
class EntryModule {}

/** Recording for the whole application, and the routes under `/audit`. It needs a `DataSource`. */
@Module({})
export class AuditModule {
  static forRoot(options: AuditOptions): DynamicModule {
    const features = [
      QueryingModule,
      ExportingModule,
      SealingModule,
      ProvingModule,
      HistoryModule,
      RevertingModule,
      IngestingModule,
      ImportingModule,
      AlertingModule,
      DeliveringModule,
      MonitoringModule,
    ];
    return {
      module: AuditModule,
      global: true,
      // Express takes the first route that fits, so `/audit/:id` comes last.
      imports: [FoundationModule.forRoot(options), ...features, EntryModule],
      exports: features,
    };
  }
}
