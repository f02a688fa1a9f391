import { Module } from '@nestjs/common';
import { BurstsController } from './bursts.controller';
import { Counter } from './counts/counter';
import { FilterReader } from './filter-reader';
import { SearchController } from './search.controller';

@Module({
  controllers: [SearchController, BurstsController],
  providers: [Counter, FilterReader],
  exports: [FilterReader],
})
export class QueryingModule {}
