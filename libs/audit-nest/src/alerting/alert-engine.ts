import { Injectable, type OnModuleInit } from '@nestjs/common';
import { filterInForce } from '../filtering/account-names';
import { HostPolicy } from '../host/host-policy';
import { BackgroundJobs } from '../jobs/background-jobs';
import { followLog } from '../jobs/follow-log';
import { AuditDatabase } from '../storage/audit-database';
import { GROUPS_AT_THRESHOLD, tallyBatch } from './alert-engine.sql';
import type { ActiveRule, GroupAtThreshold, RuleFilters, TouchedGroup } from './alert-engine.sql';
import { RULE_COLUMNS } from './alert-rules';
import { Alerts } from './alerts';
import { changedBursts } from './bursts';
import { TallyPruner } from './tally-pruner';

const PAUSE_MS = 500;
const ENDED_PAUSE_MS = 2_000;
const BATCH_SIZE = 10_000;

/** Runs every active rule over each sealed entry, exactly once. */
@Injectable()
export class AlertEngine implements OnModuleInit {
  constructor(
    private readonly db: AuditDatabase,
    private readonly jobs: BackgroundJobs,
    private readonly policy: HostPolicy,
    private readonly alerts: Alerts,
    private readonly pruner: TallyPruner,
  ) {}

  onModuleInit(): void {
    this.jobs.every('Alerting', PAUSE_MS, () =>
      followLog(this.db, 'alerts', BATCH_SIZE, (from, to) => this.examine(from, to)),
    );
    this.jobs.every('Recording ended bursts', ENDED_PAUSE_MS, () => this.alerts.recordEnded());
  }

  private async examine(from: number, to: number): Promise<void> {
    // Locked so that an edit can't clear a rule's tallies while its old form is adding to them.
    const rules = await this.db.rows<ActiveRule>(
      `SELECT ${RULE_COLUMNS}, after_entry_id FROM audit_alert_rules
       WHERE is_active ORDER BY id FOR SHARE`,
    );
    if (rules.length === 0) return;
    // PostgreSQL's JIT compilation would take longer than running the batch.
    await this.db.rows('SET LOCAL jit = off');
    const batch = tallyBatch(await this.withFilters(rules), [from, to]);
    const touched = await this.db.rows<TouchedGroup>(...batch);
    if (touched.length > 0) await this.raiseAlerts(rules, touched);

    const caughtUp = to - from < BATCH_SIZE;
    if (caughtUp) await this.pruner.pruneIfDue();
  }

  private async withFilters(rules: ActiveRule[]): Promise<RuleFilters[]> {
    const read: RuleFilters[] = [];
    for (const rule of rules) {
      const filters = [await filterInForce(rule.filter, this.policy)];
      if (rule.followed_by) filters.push(await filterInForce(rule.followed_by, this.policy));
      read.push({ rule, filters });
    }
    return read;
  }

  private async raiseAlerts(rules: ActiveRule[], touched: TouchedGroup[]): Promise<void> {
    const groups = await this.db.rows<GroupAtThreshold>(GROUPS_AT_THRESHOLD, [
      JSON.stringify(touched),
    ]);
    for (const { rule_id, group_key, ...history } of groups) {
      const rule = rules.find(({ id }) => id === rule_id) as ActiveRule;
      const limit = { threshold: rule.threshold, windowMs: rule.window_minutes * 60_000 };
      for (const burst of changedBursts(history, limit)) {
        await this.alerts.report(rule, group_key, burst);
      }
    }
  }
}
