import { hash } from 'node:crypto';
import type { Client } from 'pg';
import { canonicalJson } from '@auditrail/core/internal';
import { copyIn } from '@auditrail/pg-kit';
import type { ExternalEvent } from '../ingesting/external-event';
import type { SourcedEvent } from '../ingesting/external-event-writer';
import { maskEvent } from '../ingesting/mask-event';
import type { SecretBox } from '../keys/secret-box';
import type { ReadRow } from './file-rows';

export type StagedEvent = SourcedEvent & { doubt: string | null };

/**
 * A file's events, masked, in a temporary table, on a connection of its own. PostgreSQL sorts them and
 * numbers identical ones, on disk if need be, so that memory stays flat for a file of any size.
 */
export class Staging {
  count = 0;
  hasDoubts = false;
  private firstTime = '';
  private lastTime = '';

  private constructor(
    private readonly client: Client,
    private readonly secrets: SecretBox,
  ) {}

  static async open(client: Client, secrets: SecretBox): Promise<Staging> {
    await client.query(`CREATE TEMPORARY TABLE staged (
      position bigint, created_at timestamptz, digest text COLLATE "C",
      first_digest text COLLATE "C", doubt text, event text)`);
    return new Staging(client, secrets);
  }

  async add(rows: readonly ReadRow[]): Promise<void> {
    this.firstTime ||= rows[0]?.event.created_at ?? '';
    this.lastTime = rows.at(-1)?.event.created_at ?? this.lastTime;
    this.hasDoubts ||= rows.some(({ doubt }) => doubt);
    await copyIn(
      this.client,
      'staged',
      ['position', 'created_at', 'digest', 'first_digest', 'doubt', 'event'],
      rows,
      ({ event, rest, restHasSecret, legacyReading, doubt }) => {
        const masked = JSON.stringify(maskEvent(event));
        const digest = digestOf(rest ? { ...event, rest } : event);
        // A weak secret could be guessed from a plain hash. These ids depend on the key staying.
        const hasSecret = restHasSecret || masked !== JSON.stringify(event);
        return [
          this.count++,
          event.created_at,
          hasSecret ? this.secrets.digest(`import ${digest}`).slice(0, digest.length) : digest,
          legacyReading && digestOf(legacyReading),
          doubt ?? null,
          masked,
        ];
      },
    );
  }

  /** Oldest first. Rows of one instant keep their order, so an export lists them as the file did. */
  async *batches(source: string, size: number): AsyncGenerator<StagedEvent[]> {
    const direction = this.firstTime < this.lastTime ? 'ASC' : 'DESC';
    // Identical rows are told apart by a number. Rows whose current and legacy digests are equal
    // are numbered first, so that they get the same id under both.
    const numbered = (digest: string): string => `${digest} || '-' || row_number() OVER (
      PARTITION BY created_at, ${digest} ORDER BY digest <> first_digest, position ${direction})`;
    // WITH HOLD, so that no transaction stays open for as long as the import takes.
    await this.client.query(`
      DECLARE ordered NO SCROLL CURSOR WITH HOLD FOR
      SELECT event, doubt, ${numbered('digest')} AS external_id,
        CASE WHEN digest <> first_digest THEN ${numbered('first_digest')} END AS "formerId"
      FROM staged ORDER BY created_at, position ${direction}`);
    for (;;) {
      const { rows } = await this.client.query<
        Omit<StagedEvent, 'source' | 'event'> & { event: string }
      >(`FETCH ${size} FROM ordered`);
      if (rows.length === 0) break;
      yield rows.map((row) => ({ ...row, source, event: JSON.parse(row.event) as ExternalEvent }));
    }
    await this.client.query('CLOSE ordered');
  }
}

/**
 * A hash of a row that doesn't depend on how the file was saved. It is part of the stored
 * `external_id`, so after any change here, rows that were imported before would be imported again.
 */
function digestOf(event: ExternalEvent & Partial<Pick<ReadRow, 'rest'>>): string {
  const plain = Object.entries(event).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.normalize().replace(/\s+/g, ' ').trim() : value,
  ]);
  return hash('sha256', canonicalJson(Object.fromEntries(plain))).slice(0, 32);
}
