import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from '@auditrail/nest/internal';

const FIELDS = {
  price: ['price'],
  permissions: ['permissions', 'permission_group_id', 'user_type'],
};

/**
 * Indexes only the fields that the built-in searches ask for, which keeps writes cheap. PostgreSQL
 * uses each index only while its condition is spelled as the `changed` filter's SQL is.
 */
export class ChangedFields1797800000170 extends ForwardMigration {
  readonly name = 'ChangedFields1797800000170';

  async up(runner: QueryRunner): Promise<void> {
    const mentions = (field: string): string => `strpos(changes::text, '"${field}"') > 0`;
    const changes = (field: string): string =>
      `CASE WHEN ${mentions(field)} THEN changes::jsonb @> '[{"field":"${field}"}]' ELSE false END`;
    for (const [name, fields] of Object.entries(FIELDS)) {
      await runner.query(`
        CREATE INDEX audit_logs_changing_${name} ON audit_logs (action_key, entity_type, created_at)
          INCLUDE (id, actor_scope, entity_scope, outcome, source, username, ip_address)
          WHERE ${fields.map(changes).join(' OR ')};
        CREATE INDEX audit_items_changing_${name} ON audit_items (entry_id, position)
          WHERE outcome = 'success' AND (${fields.map(mentions).join(' OR ')})`);
    }
  }
}
