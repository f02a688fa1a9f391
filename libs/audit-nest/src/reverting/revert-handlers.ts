import { Injectable } from '@nestjs/common';
import type { AuditEntry, BulkItem, DiffBuilder, JsonValue } from '@auditrail/core';
import type { AccessRule } from '../access/access.decorator';
import type { AuditPrincipal } from '../access/principal';

export interface BulkRevert {
  succeeded: number;
  failed: number;
  description: string;
  /** Null for a preview. */
  audit_id: string | null;
}

/**
 * How the host undoes changes to one type of record. Each `apply` must go through the host's
 * normal validation and write exactly one entry; it runs in a transaction, which a preview rolls back.
 */
export interface RevertHandler<T> {
  diff: DiffBuilder<T>;
  /** The record under a row lock. Throws a 404 if it is gone or out of the caller's scope. */
  lock(caller: AuditPrincipal, id: string): Promise<{ record: T; deleted: boolean }>;
  update: {
    needs: AccessRule;
    /** `values` are the entry's old ones, by field. */
    apply(caller: AuditPrincipal, record: T, values: Record<string, JsonValue>): Promise<unknown>;
  };
  /** Undoes a delete. */
  restore?: { needs: AccessRule; apply(caller: AuditPrincipal, record: T): Promise<unknown> };
  /**
   * Undoes a bulk entry, given the items that changed something, with a bulk entry that has no
   * entity id. It checks access itself, and must fail the targets whose ids are in `undone`.
   */
  bulk?(
    caller: AuditPrincipal,
    entry: AuditEntry,
    items: BulkItem[],
    preview: boolean,
    undone: ReadonlySet<string>,
  ): Promise<BulkRevert>;
}

@Injectable()
export class RevertHandlers {
  private readonly byEntity = new Map<string, RevertHandler<unknown>>();

  register<T>(handler: RevertHandler<T>): void {
    this.byEntity.set(handler.diff.entity, handler as RevertHandler<unknown>);
  }

  for(entityType: string): RevertHandler<unknown> | undefined {
    return this.byEntity.get(entityType);
  }
}
