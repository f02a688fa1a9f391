import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AuditContext, AuditDatabase, BackgroundJobs } from '@auditrail/nest';
import { latestExpiry, type Session, SESSION_SECONDS } from './session-tokens';
import {
  ADD_SESSION,
  ADOPT_SESSION,
  BLACKLIST_SESSION,
  FORGET_SESSIONS,
  isKnownSession,
} from './sessions.sql';

/** This many of the newest sessions are never pruned, so that a fast clock signs nobody out. */
const SESSIONS_KEPT = 10_000;

/**
 * The sessions that were begun in this database, and the blacklist of those that have ended. A
 * token is valid only while its row exists, so a restore ends every session.
 */
@Injectable()
export class SessionStore implements OnModuleInit {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly jobs: BackgroundJobs,
  ) {}

  onModuleInit(): void {
    this.jobs.every('Pruning sessions', 600_000, () => this.prune());
  }

  /**
   * Call it outside any savepoint, which would give the row an `xmin` that `isKnownSession`
   * refuses.
   */
  async add({ id, expires }: Session): Promise<void> {
    await this.db.rows(ADD_SESSION, [id, expires]);
  }

  /** Gives a row to a session that began without one, if the log vouches for it. */
  async adopt({ id, expires, userId, username }: Session): Promise<boolean> {
    const began = expires - SESSION_SECONDS;
    return (await this.db.rows(ADOPT_SESSION, [id, expires, userId, username, began])).length > 0;
  }

  async knows({ id }: Session): Promise<boolean> {
    return (await this.db.rows(`SELECT WHERE ${isKnownSession('$1')}`, [id])).length > 0;
  }

  /** False if something else has ended the session, and so has written the entry. */
  async blacklist({ id, expires }: Session): Promise<boolean> {
    return (await this.db.rows(BLACKLIST_SESSION, [id, expires])).length > 0;
  }

  /** A session leaves the blacklist only together with its row, so none can come back. */
  async prune(): Promise<void> {
    const now = this.context.now();
    await this.db.unlessLocked('session-pruning', () =>
      this.db.rows(FORGET_SESSIONS, [now, latestExpiry(now), SESSIONS_KEPT]),
    );
  }
}
