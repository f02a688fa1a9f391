import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration';

export class AuditSecondLeaf1797800000000 extends ForwardMigration {
  readonly name = 'AuditSecondLeaf1797800000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Waits for a running sealer, which takes these two tables in either order.
      SELECT pg_advisory_xact_lock(hashtextextended('auditrail:sealer', 0));

      -- A node that knows only version 1 would take later rows for forgeries, and refuse them for
      -- good. It reads the head's stamp before it seals, verifies or proves anything, so under
      -- another name it can do none of those. What it writes is still sealed, by the other nodes.
      ALTER TABLE audit_tree_head RENAME COLUMN stamp TO stamp_for_leaf_v2;

      -- No row is rewritten: those that exist take the default.
      ALTER TABLE audit_logs
        ADD COLUMN leaf_version integer NOT NULL DEFAULT 1,
        ADD COLUMN nonce bytea,
        ADD COLUMN actor_id text COLLATE "C",
        ADD COLUMN context json;
    `);
  }
}
