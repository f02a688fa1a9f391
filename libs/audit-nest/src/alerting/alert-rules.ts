import { Injectable } from '@nestjs/common';
import { type AlertRule, defineDiff } from '@auditrail/core/internal';
import { checkedFilter, filterDiffField } from '../filtering/stored-filter';
import { AuditRecorder } from '../recording/audit-recorder';
import { AuditDatabase } from '../storage/audit-database';
import type { CreateAlertRuleDto, UpdateAlertRuleDto } from './alert-rules.dto';
import { rowById, rowWithinLimit, withSent } from './stored-rows';

const MAX_RULES = 100;
const SETTINGS = [
  'name',
  'filter',
  'threshold',
  'window_minutes',
  'group_by',
  'counts',
  'followed_by',
  'is_active',
] as const;
const SETTING_COLUMNS = SETTINGS.join(', ');
const DEFAULTS = { group_by: null, counts: 'entries', followed_by: null, is_active: true } as const;
/** Changing one of these makes what the rule has counted so far meaningless. */
const COUNTED_BY: readonly string[] = ['filter', 'group_by', 'counts', 'is_active'];

export const RULE_COLUMNS = `id, ${SETTING_COLUMNS}, built_in`;

const ruleDiff = defineDiff<AlertRule>({
  entity: 'alert_rule',
  id: (rule) => rule.id,
  name: (rule) => rule.name,
  fields: [
    { field: 'name', label: 'Name', kind: 'text' },
    filterDiffField('filter', 'Filter'),
    { field: 'threshold', label: 'Threshold', kind: 'number' },
    { field: 'window_minutes', label: 'Window', kind: 'number', unit: 'min' },
    { field: 'group_by', label: 'Grouped by', kind: 'enum', labels: { ip: 'IP' } },
    { field: 'counts', label: 'Counts', kind: 'enum' },
    filterDiffField('followed_by', 'Followed by'),
    { field: 'is_active', label: 'Active', kind: 'boolean' },
  ],
});

@Injectable()
export class AlertRules {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
  ) {}

  list(): Promise<AlertRule[]> {
    return this.db.rows(`SELECT ${RULE_COLUMNS} FROM audit_alert_rules ORDER BY id`);
  }

  async create(dto: CreateAlertRuleDto): Promise<AlertRule> {
    const settings = withSent<UpdateAlertRuleDto>(DEFAULTS, withCheckedFilters(dto));
    const inserted = await this.db.rows<AlertRule>(
      `INSERT INTO audit_alert_rules (${SETTING_COLUMNS}) SELECT $2, $3, $4, $5, $6, $7, $8, $9
       WHERE (SELECT count(*) FROM audit_alert_rules) < $1 RETURNING ${RULE_COLUMNS}`,
      [MAX_RULES, ...SETTINGS.map((name) => settings[name])],
    );
    const rule = rowWithinLimit(inserted, MAX_RULES, 'alert rules');
    await this.restartCountingAfter(rule.id, await this.audit.created(ruleDiff, rule));
    return rule;
  }

  async update(id: number, dto: UpdateAlertRuleDto): Promise<AlertRule> {
    const sent = withCheckedFilters(dto);
    const before = await this.one(
      `SELECT ${RULE_COLUMNS} FROM audit_alert_rules WHERE id = $1 FOR UPDATE`,
      id,
    );
    const after = withSent(before, sent);
    const entryId = await this.audit.updated(ruleDiff, before, after);
    if (!entryId) return before;
    await this.db.rows(
      `UPDATE audit_alert_rules SET (${SETTING_COLUMNS}) = ($2, $3, $4, $5, $6, $7, $8, $9)
       WHERE id = $1`,
      [id, ...SETTINGS.map((name) => after[name])],
    );
    const changes = await this.audit.changes(ruleDiff, before, after);
    if (changes.some(({ field }) => COUNTED_BY.includes(field)))
      await this.restartCountingAfter(id, entryId);
    return after;
  }

  async delete(id: number): Promise<void> {
    const sql = `DELETE FROM audit_alert_rules WHERE id = $1 RETURNING ${RULE_COLUMNS}`;
    await this.audit.deleted(ruleDiff, await this.one(sql, id));
  }

  private one(sql: string, id: number): Promise<AlertRule> {
    return rowById(this.db, 'alert rule', sql, [id]);
  }

  /** Forgets the rule's tallies, so that it counts only entries after `entryId`. */
  private async restartCountingAfter(id: number, entryId: string): Promise<void> {
    await this.db.rows(
      `WITH forgotten AS (DELETE FROM audit_alert_tallies WHERE rule_id = $1)
       UPDATE audit_alert_rules SET after_entry_id = $2 WHERE id = $1`,
      [id, entryId],
    );
  }
}

function withCheckedFilters(dto: UpdateAlertRuleDto): Partial<AlertRule> {
  return {
    ...dto,
    filter: dto.filter && checkedFilter(dto.filter),
    followed_by: dto.followed_by && checkedFilter(dto.followed_by, 'followed_by'),
  };
}
