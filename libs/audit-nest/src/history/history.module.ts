import { Module } from '@nestjs/common';
import { BulkHistory } from './bulk-history';
import { EntityHistory } from './entity-history';
import { HistoryController } from './history.controller';

@Module({
  controllers: [HistoryController],
  providers: [BulkHistory, EntityHistory],
  exports: [BulkHistory],
})
export class HistoryModule {}
