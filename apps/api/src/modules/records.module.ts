import { Module } from '@nestjs/common';
import { BulkActionsModule } from './bulk-actions/bulk-actions.module';
import { InvoicesModule } from './invoices/invoices.module';
import { NasModule } from './nas/nas.module';
import { ServicesModule } from './services/services.module';
import { SubscribersModule } from './subscribers/subscribers.module';
import { TicketsModule } from './tickets/tickets.module';

/** What the back office keeps records of. */
@Module({
  imports: [
    SubscribersModule,
    BulkActionsModule,
    ServicesModule,
    NasModule,
    InvoicesModule,
    TicketsModule,
  ],
})
export class RecordsModule {}
