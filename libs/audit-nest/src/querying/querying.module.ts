import { Module } from '@nestjs/common';
import { BurstsController } from './bursts.controller';
import { RollUpUpdater } from './counts/roll-up-updater';
import { FilterReader } from './filter-reader';
import { SearchController } from './search.controller';

@Module({
  controllers: [SearchController, BurstsController],
  providers: [RollUpUpdater, FilterReader],
  exports: [FilterReader],
})
export class QueryingModule {}
