import { Injectable } from '@nestjs/common';
import { type Alert, type AlertRule, defineDiff, EMPTY_TEXT } from '@auditrail/core/internal';
import { filterQuery } from '../filtering/stored-filter';
import { AuditRecorder } from '../recording/audit-recorder';
import { AuditDatabase } from '../storage/audit-database';
import { isoInstant } from '../storage/entry-columns';
import { TAKE_ENDED } from './alert-engine.sql';
import type { ChangedBurst } from './bursts';
import { describeBurst, evidenceAhead, evidenceOf } from './evidence';
import { rowById } from './stored-rows';
import type { WholeList } from './whole-list';

type AlertState = Pick<Alert, 'id' | 'rule_name'> & { acknowledged: boolean };

type AlertText = Pick<Alert, 'rule_name' | 'description' | 'evidence'>;

/** The `rule_id` of an alert that no rule raised. */
const NO_RULE = 0;

const alertDiff = defineDiff<AlertState>({
  entity: 'alert',
  id: (alert) => alert.id,
  name: (alert) => alert.rule_name,
  fields: [{ field: 'acknowledged', label: 'Acknowledged', kind: 'boolean' }],
});

@Injectable()
export class Alerts {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
  ) {}

  /** The newest alerts that nobody has acknowledged. `total` counts all such alerts. */
  async open(limit: number): Promise<WholeList<Alert>> {
    const data = await this.db.rows<Alert>(
      `SELECT id, entry_id, rule_name, description, ${isoInstant('raised_at')} AS raised_at, evidence
       FROM audit_alerts WHERE acknowledged_at IS NULL ORDER BY id DESC LIMIT $1`,
      [limit],
    );
    const [all] = await this.db.rows<{ total: number }>(
      'SELECT count(*)::integer AS total FROM audit_alerts WHERE acknowledged_at IS NULL',
    );
    return { data, meta: { total: all?.total ?? 0 } };
  }

  async acknowledge(id: number): Promise<void> {
    const alert = await rowById<AlertState>(
      this.db,
      'alert',
      `SELECT id, rule_name, acknowledged_at IS NOT NULL AS acknowledged
       FROM audit_alerts WHERE id = $1 FOR UPDATE`,
      [id],
    );
    const description = `Acknowledged alert "${alert.rule_name}"`;
    const after = { ...alert, acknowledged: true };
    if (await this.audit.updated(alertDiff, alert, after, { description })) {
      await this.db.rows('UPDATE audit_alerts SET acknowledged_at = now() WHERE id = $1', [id]);
    }
  }

  /** Opens the burst's alert or brings it up to date, in the open transaction. */
  async report(rule: AlertRule, groupKey: string, burst: ChangedBurst): Promise<void> {
    const description = describeBurst(rule, groupKey, burst);
    const evidence = evidenceAhead(rule, groupKey, burst);
    const text = { rule_name: rule.name, description, evidence };
    const id = burst.id ?? (await this.raise(text, rule.id, groupKey));
    if (burst.id !== null && burst.needsEntry) await this.recordEntry(id, text);
    const { announced, since, until, count, needsEntry } = burst;
    const state = [evidenceOf(rule, groupKey, burst), announced, since, until, count, needsEntry];
    await this.db.rows(
      `UPDATE audit_alerts
       SET (rule_name, description, evidence, hit_ms, since_ms, until_ms, count, grown_at) =
         ($2, $3, $4, $5, $6, $7, $8, CASE WHEN NOT $9 THEN now() END)
       WHERE id = $1`,
      [id, rule.name, description, ...state],
    );
  }

  /** Puts the full size of each burst that has ended in the log, unless an entry has it already. */
  recordEnded(): Promise<void> {
    return this.db.transaction(async () => {
      const ended = await this.db.rows<AlertText & { id: number }>(TAKE_ENDED);
      for (const { id, ...text } of ended) await this.recordEntry(id, text);
    });
  }

  /** Opens an alert and records its entry, in the open transaction. Gives the alert's id. */
  async raise(text: AlertText, ruleId = NO_RULE, groupKey = ''): Promise<number> {
    const [{ id }] = (await this.db.rows(
      `SELECT nextval('audit_alerts_id_seq')::integer AS id`,
    )) as [{ id: number }];
    const entryId = await this.recordEntry(id, text);
    await this.db.rows(
      `INSERT INTO audit_alerts
         (id, entry_id, rule_id, rule_name, group_key, hit_ms, description, evidence)
       VALUES ($1, $2, $3, $4, $5, 0, $6, $7)`,
      [id, entryId, ruleId, text.rule_name, groupKey, text.description, text.evidence],
    );
    return id;
  }

  private recordEntry(
    id: number,
    { rule_name, description, evidence }: AlertText,
  ): Promise<string> {
    return this.audit.record({
      action: 'alert',
      entityType: alertDiff.entity,
      entityId: id,
      entityName: rule_name,
      description,
      changes: [
        {
          field: 'evidence',
          label: 'Evidence',
          old: null,
          new: { ...evidence },
          old_text: EMPTY_TEXT,
          new_text: filterQuery(evidence),
        },
      ],
    });
  }
}
