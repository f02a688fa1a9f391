import { Injectable } from '@nestjs/common';
import type { ApiKeyRef } from '@auditrail/core/internal';
import { errorCode } from '@auditrail/http-kit';
import { AuditContext } from '../context/audit-context';
import { EntryWriter } from '../recording/entry-writer';
import { AuditDatabase } from '../storage/audit-database';
import type { ExternalEvent } from './external-event';
import { BEGIN_ALONE, BEGIN_SHARED, KNOWN_POSITIONS } from './external-event-writer.sql';

export interface SourcedEvent {
  source: string;
  external_id: string;
  /** The id that release 0.1 gave this row, if different. It is looked up but never stored. */
  formerId?: string | null;
  event: ExternalEvent;
}

export interface Sender {
  /** The scope of both the actor and the entity. External ids are unique within a scope. */
  scope: number;
  apiKey: ApiKeyRef | null;
}

/** A unique violation, or a deadlock between two batches that hold the same ids. */
const COLLISIONS = ['23505', '40P01'];

/** Writes other systems' events, each at most once. */
@Injectable()
export class ExternalEventWriter {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly writer: EntryWriter,
  ) {}

  /**
   * Commits the events that are new, with whatever `alongside` records, and gives their number.
   * Batches share a lock on the scope; one that collides with another is retried with that lock
   * held exclusively.
   */
  async add(
    events: readonly SourcedEvent[],
    sender: Sender,
    alongside?: (added: number) => Promise<void>,
  ): Promise<number> {
    const attempt = (begin: string): Promise<number> =>
      this.db.transaction(async () => {
        await this.db.rows(begin, [sender.scope]);
        const unseen = await this.unseen(events, sender.scope);
        if (unseen.length > 0) await this.append(unseen, sender);
        await alongside?.(unseen.length);
        return unseen.length;
      });
    return attempt(BEGIN_SHARED).catch((error: unknown) => {
      if (!COLLISIONS.includes(errorCode(error) ?? '')) throw error;
      return attempt(BEGIN_ALONE);
    });
  }

  /** The events that the log doesn't have, each once. */
  async unseen<T extends SourcedEvent>(events: readonly T[], scope: number): Promise<T[]> {
    const ids = events.flatMap(({ source, external_id, formerId }, at) =>
      [external_id, ...(formerId ? [formerId] : [])].map((id) => ({ source, id, at })),
    );
    const rows = await this.db.rows<{ at: number }>(KNOWN_POSITIONS, [
      ids.map(({ source }) => source),
      ids.map(({ id }) => id),
      scope,
    ]);
    const known = new Set(rows.map(({ at }) => ids[at]?.at));
    const seen = new Set<string>();
    return events.filter(({ source, external_id }, at) => {
      const key = `${source},${external_id}`;
      return !known.has(at) && !seen.has(key) && seen.add(key);
    });
  }

  private async append(events: SourcedEvent[], { scope, apiKey }: Sender): Promise<void> {
    const recorded_at = this.context.now().toISOString();
    await this.writer.appendAll(
      events.map(({ source, external_id, event }) => ({
        recorded_at,
        user_id: null,
        api_key: apiKey,
        source,
        external_id,
        reverts: null,
        actor_scope: scope,
        entity_scope: scope,
        ...event,
      })),
    );
  }
}
