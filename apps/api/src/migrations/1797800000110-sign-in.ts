import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from '@auditrail/nest/internal';

export class SignIn1797800000110 extends ForwardMigration {
  readonly name = 'SignIn1797800000110';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- What login_tallies holds back for an address, this holds back for one name at it.
      CREATE TABLE login_name_tallies (
        minute timestamptz(3) NOT NULL,
        address text NOT NULL,
        actor jsonb NOT NULL,
        place integer NOT NULL,
        tries integer NOT NULL DEFAULT 1,
        summaries integer NOT NULL DEFAULT 0,
        held_since timestamptz(3),
        held_until timestamptz(3),
        held_ip text,
        held_reasons jsonb NOT NULL,
        PRIMARY KEY (minute, address, actor)
      );

      -- Two-factor prompts that await their code.
      CREATE TABLE login_prompts (
        id bigserial PRIMARY KEY,
        address text NOT NULL,
        actor jsonb NOT NULL,
        origin jsonb NOT NULL,
        asked_at timestamptz(3) NOT NULL
      );
    `);
  }
}
