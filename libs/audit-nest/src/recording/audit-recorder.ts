import { Injectable } from '@nestjs/common';
import type { Change, DiffBuilder, Outcome } from '@auditrail/core';
import { OWN_SOURCE, ROOT_SCOPE } from '@auditrail/core/internal';
import { AuditContext } from '../context/audit-context';
import { HostPolicy } from '../host/host-policy';
import { SYSTEM_ACTOR } from '../host/principal';
import { AuditDatabase } from '../storage/audit-database';
import type { EntryDraft } from './entry-draft';
import { EntryWriter } from './entry-writer';

/** Parts of a draft that replace those that the diff builder gives. */
type Overrides = Partial<EntryDraft>;

/** Writes entries in the open transaction. Its methods resolve to the entry's id. */
@Injectable()
export class AuditRecorder {
  private readonly accounted = new WeakSet<object>();
  private readonly kindsByRequest = new WeakMap<object, Set<string>>();

  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly policy: HostPolicy,
    private readonly writer: EntryWriter,
  ) {}

  async created<T>(diff: DiffBuilder<T>, record: T, overrides?: Overrides): Promise<string> {
    const changes = await this.changes(diff, null, record);
    return this.record({ ...draftOf('create', 'Created', diff, record, changes), ...overrides });
  }

  /** Writes nothing, and gives null, if no audited field differs. Read `before` under a row lock. */
  async updated<T>(
    diff: DiffBuilder<T>,
    before: T,
    after: T,
    overrides?: Overrides,
  ): Promise<string | null> {
    const changes = await this.changes(diff, before, after);
    if (changes.length === 0) {
      this.unchanged();
      return null;
    }
    const draft = draftOf('update', 'Updated', diff, after, changes);
    const description = `${draft.description}: ${diff.describe(changes)}`;
    return this.record({ ...draft, description, ...overrides });
  }

  async deleted<T>(diff: DiffBuilder<T>, record: T, overrides?: Overrides): Promise<string> {
    const changes = await this.changes(diff, record, null);
    return this.record({ ...draftOf('delete', 'Deleted', diff, record, changes), ...overrides });
  }

  async restored<T>(diff: DiffBuilder<T>, record: T, overrides?: Overrides): Promise<string> {
    const changes = await this.changes(diff, null, record);
    return this.record({ ...draftOf('restore', 'Restored', diff, record, changes), ...overrides });
  }

  /** The diff builder's changes, in the host's currency. */
  async changes<T>(diff: DiffBuilder<T>, before: T | null, after: T | null): Promise<Change[]> {
    return diff.changes(before, after, await this.policy.locale());
  }

  /** Tells the interceptor that the handler changed nothing, as for a preview. */
  unchanged(): void {
    this.accountForTransaction();
  }

  /** Whether the open transaction has recorded something, or said that it changed nothing. */
  accountedFor(): boolean {
    return this.accounted.has(this.db.manager);
  }

  /** @internal What this request has recorded, each as its action and entity: `update book`. */
  recordedKinds(): string[] {
    const { request } = this.context.facts;
    return [...((request && this.kindsByRequest.get(request)) ?? [])];
  }

  async record(draft: EntryDraft): Promise<string> {
    this.accountForTransaction();
    const { facts } = this.context;
    if (facts.request) {
      const kinds = new Set([...this.recordedKinds(), `${draft.action} ${draft.entityType}`]);
      this.kindsByRequest.set(facts.request, kinds);
    }
    const actor = draft.actor ?? facts.principal ?? SYSTEM_ACTOR;
    const now = this.context.now().toISOString();
    return this.writer.append(
      {
        created_at: now,
        recorded_at: now,
        user_id: actor.userId,
        username: actor.username,
        user_type: actor.userType,
        impersonator: actor.impersonator ?? null,
        api_key: actor.apiKey ?? null,
        action: draft.action,
        outcome: draft.outcome ?? usualOutcome(draft),
        entity_type: draft.entityType,
        entity_id: draft.entityId?.toString() ?? null,
        entity_name: draft.entityName ?? null,
        description: draft.description,
        changes: draft.changes ?? [],
        reason: facts.reason ?? null,
        ip_address: facts.ip ?? null,
        user_agent: facts.userAgent ?? null,
        request: facts.request ?? null,
        source: OWN_SOURCE,
        reverts: draft.outcome === 'denied' ? null : (facts.reverts ?? null),
        context: { session: actor.auditSession ?? undefined },
        actor_scope: actor.scope ?? ROOT_SCOPE,
        entity_scope: draft.entityScope ?? ROOT_SCOPE,
      },
      draft.bulk,
    );
  }

  /** Commits an entry by itself, for what has no change to join: a failure, a refusal, a read. */
  async recordAlone(draft: EntryDraft): Promise<string> {
    if (this.db.inTransaction) {
      throw new Error('recordAlone inside a transaction would be lost with its rollback');
    }
    return this.db.transaction(() => this.record(draft));
  }

  /** Marks the open transaction as audited, which `@Audited` requires before it commits. */
  private accountForTransaction(): void {
    if (!this.db.inTransaction) {
      throw new Error('An entry must be recorded in the transaction of its change');
    }
    this.accounted.add(this.db.manager);
  }
}

function usualOutcome({ bulk }: EntryDraft): Outcome {
  return !bulk || bulk.items.some(({ outcome }) => outcome === 'success') ? 'success' : 'failure';
}

function draftOf<T>(
  action: string,
  verb: string,
  diff: DiffBuilder<T>,
  record: T,
  changes: Change[],
): EntryDraft {
  return {
    action,
    entityType: diff.entity,
    entityId: diff.id(record),
    entityName: diff.name(record),
    entityScope: diff.scope?.(record),
    description: `${verb} ${diff.noun} "${diff.name(record)}"`,
    changes,
  };
}
