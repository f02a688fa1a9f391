import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from '@auditrail/nest/internal';

export class Sessions1797800000120 extends ForwardMigration {
  readonly name = 'Sessions1797800000120';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Rows are never updated, so written_by equals xmin except in a copy loaded from a dump.
      CREATE TABLE sessions (
        id uuid PRIMARY KEY,
        expires_at timestamptz(3) NOT NULL,
        written_by xid NOT NULL DEFAULT pg_current_xact_id()::xid
      );

      -- Those with no closing entry yet. No foreign keys: that entry may outlive both users.
      CREATE TABLE open_impersonations (
        session_id uuid PRIMARY KEY,
        session json NOT NULL,
        parties json NOT NULL
      );
    `);
  }
}
