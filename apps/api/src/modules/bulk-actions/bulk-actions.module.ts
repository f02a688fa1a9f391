import { Module } from '@nestjs/common';
import { SubscribersModule } from '../subscribers/subscribers.module';
import { BulkPlanner } from './bulk-planner';
import { BulkRunner } from './bulk-runner';
import { BulkUndo } from './bulk-undo';
import { BulkController } from './bulk.controller';
import { BulkService } from './bulk.service';

/** Changes to many subscribers at once. */
@Module({
  imports: [SubscribersModule],
  controllers: [BulkController],
  providers: [BulkService, BulkPlanner, BulkRunner, BulkUndo],
})
export class BulkActionsModule {}
