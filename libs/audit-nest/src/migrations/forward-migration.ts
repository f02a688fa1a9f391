import type { MigrationInterface, QueryRunner } from 'typeorm';
import { withoutTimeLimits } from '@auditrail/pg-kit';

/** Migrations only go forward: undoing one would destroy history. Restore a backup instead. */
export abstract class ForwardMigration implements MigrationInterface {
  /** Ends in the 13-digit timestamp that orders it. */
  abstract readonly name: string;

  /** A host runs `up` on a connection of its own, whose time limits must not cut it off. */
  constructor() {
    const up = this.up.bind(this);
    this.up = (runner) =>
      runner.manager.transaction(() =>
        withoutTimeLimits(
          (sql, values) => runner.query(sql, values),
          () => up(runner),
        ),
      );
  }

  abstract up(runner: QueryRunner): Promise<void>;

  down(): Promise<void> {
    return Promise.reject(new Error(`${this.name} can't be undone. Restore a backup instead.`));
  }
}
