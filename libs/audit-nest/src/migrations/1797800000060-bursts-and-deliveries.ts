import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration';

export class AuditBurstsAndDeliveries1797800000060 extends ForwardMigration {
  readonly name = 'AuditBurstsAndDeliveries1797800000060';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- The burst that an alert reports, as far as it has come.
      ALTER TABLE audit_alerts ADD since_ms bigint, ADD until_ms bigint, ADD count bigint,
        -- When it last grew; null if its latest entry has all of it.
        ADD grown_at timestamptz;
      CREATE INDEX audit_alerts_grown ON audit_alerts (grown_at) WHERE grown_at IS NOT NULL;
      UPDATE audit_alerts SET until_ms = hit_ms,
        since_ms = extract(epoch FROM (evidence->>'from')::timestamptz) * 1000,
        count = replace(substring(
          substr(description, length(rule_name) + 1) FROM '[0-9][0-9,]*'), ',', '')::bigint;

      -- When "followed_by" last matched in that second, in which nothing need have been counted.
      ALTER TABLE audit_alert_tallies ADD follower_ms bigint,
        ALTER first_ms DROP NOT NULL, ALTER last_ms DROP NOT NULL;

      ALTER TABLE audit_webhooks
        -- Entries that went in their short form.
        ADD shortened integer NOT NULL DEFAULT 0,
        -- Entries before this log index may have been tried as "entry_9", and keep that id.
        ADD plain_ids_before bigint NOT NULL DEFAULT 0;
      -- Between leases only the next entry can have been tried; under one, any that is sealed.
      UPDATE audit_webhooks SET plain_ids_before = least(
        (SELECT coalesce(max(log_index) + 1, 0) FROM audit_leaves),
        CASE WHEN lease IS NULL THEN position + 1 END);
    `);
  }
}
