import { Injectable, type OnModuleInit } from '@nestjs/common';
import {
  type AuditActor,
  AuditContext,
  AuditDatabase,
  AuditRecorder,
  BackgroundJobs,
} from '@auditrail/nest';
import { hasEnded, SessionCheck } from './session-check';
import { SessionStore } from './session-store';
import { isCurrent, type Session, sessionName } from './session-tokens';

const SWEEP_MS = 2_000;

/** Whom an impersonation's entries name. */
interface Parties {
  actor: AuditActor;
  resellerName: string;
}

/** $1: the reseller's login. $2: the admin. */
const PARTIES = `
  SELECT r.name AS "resellerName", json_build_object(
    'userId', u.id, 'username', u.username, 'userType', u.user_type, 'scope', r.id,
    'impersonator', json_build_object('user_id', a.id, 'username', a.username)) AS actor
  FROM users u JOIN resellers r ON r.id = u.reseller_id, users a WHERE u.id = $1 AND a.id = $2`;

/**
 * Gives each impersonation one closing entry, however it ends. One transaction deletes its row in
 * `open_impersonations`, blacklists its token and writes the entry, so that neither a crash nor a
 * second node can lose or repeat the entry.
 */
@Injectable()
export class Impersonations implements OnModuleInit {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly jobs: BackgroundJobs,
    private readonly store: SessionStore,
    private readonly check: SessionCheck,
  ) {}

  onModuleInit(): void {
    this.jobs.every('Closing impersonations', SWEEP_MS, () => this.closeEnded());
  }

  /** Notes that the session is owed a closing entry. False if either user is gone. */
  async track(session: Session): Promise<boolean> {
    const parties = await this.partiesTo(session);
    if (!parties) return false;
    await this.db.rows(
      'INSERT INTO open_impersonations (session_id, session, parties) VALUES ($1, $2, $3)',
      [session.id, JSON.stringify(session), JSON.stringify(parties)],
    );
    return true;
  }

  /** False if it was closed already. */
  close(session: Session, cause?: string): Promise<boolean> {
    return this.db.transaction(async () => {
      const [open] = await this.db.rows<{ parties: Parties }>(
        'DELETE FROM open_impersonations WHERE session_id = $1 RETURNING parties',
        [session.id],
      );
      if (!open || !(await this.store.blacklist(session))) return false;
      const { actor, resellerName: name } = (await this.partiesTo(session)) ?? open.parties;
      const ended = `Ended impersonating reseller "${name}" (${actor.username})`;
      await this.audit.record({
        actor: { ...actor, auditSession: sessionName(session) },
        action: 'impersonate',
        entityType: 'reseller',
        entityId: actor.scope,
        entityName: name,
        entityScope: actor.scope,
        description: cause ? `${ended}: ${cause}` : ended,
      });
      return true;
    });
  }

  /**
   * Closes the impersonations whose sessions are no longer valid. Call it last in a change that may
   * end one: the job would miss an admin who is demoted and promoted again between two of its runs.
   */
  async closeEnded(): Promise<void> {
    // In one order, so that two transactions never wait for each other.
    const open = await this.db.rows<{ session: Session }>(
      'SELECT session FROM open_impersonations ORDER BY session_id',
    );
    for (const { session } of open) {
      const cause = await this.causeOfEnd(session);
      // The entry names the admin, so it must not carry the address of whoever's request this is.
      const facts = { now: this.context.facts.now };
      if (cause) await this.context.run(facts, () => this.close(session, cause));
    }
  }

  private async causeOfEnd(session: Session): Promise<string | null> {
    const now = this.context.now();
    const expiry = new Date(session.expires * 1_000);
    if (expiry <= now) return `its token expired at ${expiry.toISOString()}`;
    if (!isCurrent(session, now)) return "the server's clock went back";
    const verdict = await this.check.judge(session);
    return hasEnded(verdict) ? verdict.cause : null;
  }

  private async partiesTo({ impersonation, userId }: Session): Promise<Parties | undefined> {
    return (await this.db.rows<Parties>(PARTIES, [impersonation?.userId, userId]))[0];
  }
}
