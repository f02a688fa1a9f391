import { HttpException, Injectable } from '@nestjs/common';
import { OWN_SOURCE } from '@auditrail/core/internal';
import type { AuditEntry, BulkItem, RevertPreview, RevertResult } from '@auditrail/core/internal';
import { Problem } from '@auditrail/http-kit';
import { AuditContext } from '../context/audit-context';
import { HostPolicy } from '../host/host-policy';
import type { AuditPrincipal } from '../host/principal';
import { EntryLookup } from '../querying/entry-lookup';
import { AuditDatabase } from '../storage/audit-database';
import { describeConflicts, findConflicts, inverted } from './conflicts';
import { CHANGED_ITEMS, UNDONE_ITEMS } from './reverting.sql';
import { cannotUndo, SingleReverter } from './single-reverter';
import { UndoRegistry } from './undo-handlers';

/** Thrown to roll back a preview's transaction. */
class DryRunOver extends Error {}

@Injectable()
export class Reverter {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly lookup: EntryLookup,
    private readonly handlers: UndoRegistry,
    private readonly policy: HostPolicy,
    private readonly single: SingleReverter,
  ) {}

  async revert(caller: AuditPrincipal, id: string): Promise<RevertResult> {
    const entry = await this.lookup.get(id, caller.visibleScopes);
    const report = emptyReport();
    const auditId = await this.undoing(entry, () => this.attempt(caller, entry, report, false));
    if (auditId === null) throw new Error(`Undoing entry ${id} wrote no entry`);
    return { audit_id: auditId, bulk: report.bulk };
  }

  /** Performs the undo and rolls it back, so that the preview can't disagree with a real undo. */
  async preview(caller: AuditPrincipal, id: string): Promise<RevertPreview> {
    const entry = await this.lookup.get(id, caller.visibleScopes);
    const report = emptyReport();
    try {
      await this.undoing(entry, async () => {
        await this.attempt(caller, entry, report, true);
        throw new DryRunOver();
      });
    } catch (error) {
      if (error instanceof HttpException && error.getStatus() < 500)
        return { ...report, reason: error.message };
      if (!(error instanceof DryRunOver)) throw error;
    }
    if (report.bulk?.succeeded === 0)
      return { ...report, reason: 'None of its targets can be put back.' };
    return { ...report, revertible: true };
  }

  /** Undos of one entry take turns, so that each sees what the one before it did. */
  private undoing<T>(entry: AuditEntry, work: () => Promise<T>): Promise<T> {
    const facts = { ...this.context.facts, reverts: entry.id };
    return this.context.run(facts, () => this.db.withLock(`undo-${entry.id}`, work));
  }

  private async attempt(
    caller: AuditPrincipal,
    entry: AuditEntry,
    report: RevertPreview,
    preview: boolean,
  ): Promise<string | null> {
    if (entry.source !== OWN_SOURCE) throw cannotUndo('An entry from another system');
    if (entry.outcome !== 'success')
      throw new Problem(422, 'This attempt changed nothing, so there is nothing to undo.');
    if (entry.bulk) return this.bulk(caller, entry, report, preview);
    const handler = this.handlers.single.get(entry.entity_type);
    if (!handler) throw cannotUndo('This kind of entry');
    return this.single.revert(caller, entry, handler, report);
  }

  private async bulk(
    caller: AuditPrincipal,
    entry: AuditEntry,
    report: RevertPreview,
    preview: boolean,
  ): Promise<string | null> {
    const handler = this.handlers.bulk.get(entry.entity_type);
    if (!handler) throw cannotUndo('This kind of bulk action');
    const items = await this.db.rows<BulkItem>(CHANGED_ITEMS, [entry.id]);
    if (items.length === 0)
      throw new Problem(422, 'This action changed nothing, so there is nothing to undo.');
    const putBack = await this.db.rows<BulkItem>(UNDONE_ITEMS, [entry.entity_type, entry.id]);
    const undone = new Set(putBack.map(({ entity_id }) => entity_id));
    const changesById = new Map(items.map((item) => [item.entity_id, item.changes]));
    const locale = await this.policy.locale();
    const obstacle = (record: unknown): string | null => {
      const id = String(handler.diff.id(record));
      if (undone.has(id)) return 'Undone earlier.';
      const changes = changesById.get(id) ?? [];
      const left = entry.bulk?.operation === 'delete' ? inverted(changes) : changes;
      const conflicts = findConflicts(left, handler.diff.changes(null, record, locale));
      return conflicts.length > 0 ? describeConflicts(conflicts) : null;
    };
    const result = await handler.undo({ caller, entry, items, preview, obstacle });
    const { succeeded, failed } = result;
    Object.assign(report, { summary: result.description, bulk: { succeeded, failed } });
    if (succeeded > 0 || undone.size === 0) return result.audit_id;
    const rest = undone.size < items.length ? ', for all the targets that can be put back' : '';
    throw new Problem(409, `This entry has already been undone${rest}.`);
  }
}

function emptyReport(): RevertPreview {
  return {
    revertible: false,
    reason: null,
    summary: 'Undo this entry',
    changes: [],
    conflicts: [],
    skipped_secrets: [],
    bulk: null,
  };
}
