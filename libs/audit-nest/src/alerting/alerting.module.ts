import { Module } from '@nestjs/common';
import { AlertEngine } from './alert-engine';
import { AlertRules } from './alert-rules';
import { AlertRulesController } from './alert-rules.controller';
import { Alerts } from './alerts';
import { AlertsController } from './alerts.controller';
import { SavedSearches } from './saved-searches';
import { SavedSearchesController } from './saved-searches.controller';
import { TallyPruner } from './tally-pruner';

@Module({
  controllers: [AlertRulesController, AlertsController, SavedSearchesController],
  providers: [AlertEngine, AlertRules, Alerts, SavedSearches, TallyPruner],
  exports: [Alerts],
})
export class AlertingModule {}
