import { Injectable } from '@nestjs/common';
import { type Alert, type AlertRule, defineDiff, EMPTY_TEXT } from '@auditrail/core/internal';
import { filterQuery } from '../filtering/stored-filter';
import { AuditRecorder } from '../recording/audit-recorder';
import { AuditDatabase } from '../storage/audit-database';
import { isoInstant } from '../storage/entry-columns';
import { describeHit, evidenceOf } from './evidence';
import type { Hit } from './find-hits';
import { rowById } from './stored-rows';
import type { WholeList } from './whole-list';

type AlertState = Pick<Alert, 'id' | 'rule_name'> & { acknowledged: boolean };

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

  /** The newest of those that nobody has acknowledged; `total` counts them all. */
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

  /** Opens an alert and records its entry, in the open transaction. */
  async raise(rule: AlertRule, groupKey: string, hit: Hit): Promise<void> {
    const description = describeHit(rule, groupKey, hit);
    const evidence = evidenceOf(rule, groupKey, hit);
    const [next] = await this.db.rows<{ id: string }>(
      `SELECT nextval('audit_alerts_id_seq') AS id`,
    );
    const entryId = await this.audit.record({
      action: 'alert',
      entityType: alertDiff.entity,
      entityId: next?.id,
      entityName: rule.name,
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
    await this.db.rows(
      `INSERT INTO audit_alerts
         (id, entry_id, rule_id, rule_name, group_key, hit_ms, description, evidence)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`,
      [next?.id, entryId, rule.id, rule.name, groupKey, hit.at, description, evidence],
    );
  }
}
