import { Injectable } from '@nestjs/common';
import type { FeedPage } from '@auditrail/core/internal';
import { AuditKeys } from '../keys/audit-keys';
import { AuditDatabase } from '../storage/audit-database';
import { ReadPool } from '../storage/read-pool';
import { FeedCursors } from './feed-cursors';
import { type LogScan, logSize, scanLog } from './log-scan.sql';

@Injectable()
export class Feed {
  private readonly cursors: FeedCursors;

  constructor(
    private readonly pool: ReadPool,
    db: AuditDatabase,
    keys: AuditKeys,
  ) {
    this.cursors = new FeedCursors(db, keys);
  }

  async page(
    scan: Omit<LogScan, 'position'>,
    after: string | undefined,
    gone: AbortSignal,
  ): Promise<FeedPage> {
    if (after === 'latest') {
      const next_cursor = await this.cursors.at(await this.pool.read(logSize, gone));
      return { data: [], meta: { next_cursor, has_more: false } };
    }
    const start = after ? await this.cursors.positionOf(after) : 0;
    const { found, position, atEnd } = await this.pool.read(
      (select) => scanLog(select, { ...scan, position: start }),
      gone,
    );
    // A scoped reader always gets a new cursor, or a changed one would reveal hidden entries.
    const stays = after && position === start && scan.scopes === 'all';
    return {
      data: found.map(({ entry }) => entry),
      meta: { next_cursor: stays ? after : await this.cursors.at(position), has_more: !atEnd },
    };
  }
}
