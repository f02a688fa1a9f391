import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration';

/** Lets a search by changed field start from the few bulk entries, and not from their targets. */
export class AuditBulkIndex1797800000070 extends ForwardMigration {
  readonly name = 'AuditBulkIndex1797800000070';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      'CREATE INDEX audit_logs_bulk ON audit_logs (created_at) WHERE bulk IS NOT NULL',
    );
  }
}
