import { Injectable } from '@nestjs/common';
import type { AuditEntry, BulkItem, DiffBuilder, JsonValue } from '@auditrail/core';
import type { AccessRule } from '../host/access-rules';
import type { AuditPrincipal } from '../host/principal';

/**
 * How the host undoes changes to one type of record. Each `apply` must go through the host's
 * normal validation and write exactly one entry; it runs in a transaction, which a preview rolls back.
 */
export interface UndoHandler<T> {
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
}

/** A bulk entry that is to be undone. */
export interface BulkUndoRequest<T> {
  caller: AuditPrincipal;
  entry: AuditEntry;
  /** The targets that it changed. */
  items: BulkItem[];
  /** Only count: change and record nothing. */
  preview: boolean;
  /** Why a locked target must be counted as a failure, such as a change since; null if it needn't. */
  obstacle(record: T): string | null;
}

export interface BulkUndoResult {
  succeeded: number;
  failed: number;
  description: string;
  /** The new entry; null for a preview. */
  audit_id: string | null;
}

interface BulkUndoHandler<T> {
  diff: DiffBuilder<T>;
  /** Checks access, puts the targets back, and records one bulk entry that has no entity id. */
  undo(request: BulkUndoRequest<T>): Promise<BulkUndoResult>;
}

/** Where the host says, from `onModuleInit`, which of its records can be undone. */
export abstract class UndoHandlers {
  abstract register<T>(handler: UndoHandler<T>): void;
  abstract registerBulk<T>(handler: BulkUndoHandler<T>): void;
}

/** The registered handlers, by entity type. */
@Injectable()
export class UndoRegistry implements UndoHandlers {
  readonly single = new Map<string, UndoHandler<unknown>>();
  readonly bulk = new Map<string, BulkUndoHandler<unknown>>();

  register<T>(handler: UndoHandler<T>): void {
    this.single.set(handler.diff.entity, handler as UndoHandler<unknown>);
  }

  registerBulk<T>(handler: BulkUndoHandler<T>): void {
    this.bulk.set(handler.diff.entity, handler as BulkUndoHandler<unknown>);
  }
}
