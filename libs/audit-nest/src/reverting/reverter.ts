import { HttpException, Injectable } from '@nestjs/common';
import { OWN_SOURCE } from '@auditrail/core/internal';
import type { AuditEntry, BulkItem, RevertPreview, RevertResult } from '@auditrail/core/internal';
import { Problem } from '@auditrail/http-kit';
import type { AuditPrincipal } from '../access/principal';
import { AuditContext } from '../context/audit-context';
import { EntryLookup } from '../querying/entry-lookup';
import { AuditDatabase } from '../storage/audit-database';
import { withLock } from '../storage/locks';
import { type RevertHandler, RevertHandlers } from './revert-handlers';
import { CHANGED_ITEMS, UNDONE_ITEMS } from './reverting.sql';
import { cannotUndo, SingleReverter } from './single-reverter';

class DryRunOver extends Error {}

@Injectable()
export class Reverter {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly lookup: EntryLookup,
    private readonly handlers: RevertHandlers,
    private readonly single: SingleReverter,
  ) {}

  async revert(caller: AuditPrincipal, id: string): Promise<RevertResult> {
    const entry = await this.lookup.get(id, caller.visibleScopes);
    const found = nothingFound();
    const auditId = await this.undoing(entry, () => this.attempt(caller, entry, found, false));
    if (auditId === null) throw new Error(`Undoing entry ${id} wrote no entry`);
    return { audit_id: auditId, bulk: found.bulk };
  }

  /** Tries the real thing and rolls it back, so that the preview can't disagree with it. */
  async preview(caller: AuditPrincipal, id: string): Promise<RevertPreview> {
    const entry = await this.lookup.get(id, caller.visibleScopes);
    const found = nothingFound();
    try {
      await this.undoing(entry, async () => {
        await this.attempt(caller, entry, found, true);
        throw new DryRunOver();
      });
    } catch (error) {
      if (error instanceof HttpException && error.getStatus() < 500)
        return { ...found, reason: error.message };
      if (!(error instanceof DryRunOver)) throw error;
    }
    if (found.bulk?.succeeded === 0)
      return { ...found, reason: 'None of its targets can be put back.' };
    return { ...found, revertible: true };
  }

  /** Undos of one entry take turns, so that each sees what the one before it did. */
  private undoing<T>(entry: AuditEntry, work: () => Promise<T>): Promise<T> {
    const facts = { ...this.context.facts, reverts: entry.id };
    return this.context.run(facts, () => withLock(this.db, `undo-${entry.id}`, work));
  }

  private async attempt(
    caller: AuditPrincipal,
    entry: AuditEntry,
    found: RevertPreview,
    preview: boolean,
  ): Promise<string | null> {
    if (entry.source !== OWN_SOURCE) throw cannotUndo('An entry from another system');
    if (entry.outcome !== 'success')
      throw new Problem(422, 'This attempt changed nothing, so there is nothing to undo.');
    const handler = this.handlers.for(entry.entity_type);
    if (!handler) throw cannotUndo('This kind of entry');
    if (entry.bulk) return this.bulk(caller, entry, handler, found, preview);
    return this.single.revert(caller, entry, handler, found);
  }

  private async bulk(
    caller: AuditPrincipal,
    entry: AuditEntry,
    handler: RevertHandler<unknown>,
    found: RevertPreview,
    preview: boolean,
  ): Promise<string | null> {
    if (!handler.bulk) throw cannotUndo('This kind of bulk action');
    const items = await this.db.rows<BulkItem>(CHANGED_ITEMS, [entry.id]);
    if (items.length === 0)
      throw new Problem(422, 'This action changed nothing, so there is nothing to undo.');
    const putBack = await this.db.rows<BulkItem>(UNDONE_ITEMS, [entry.entity_type, entry.id]);
    const undone = new Set(putBack.map(({ entity_id }) => entity_id));
    const result = await handler.bulk(caller, entry, items, preview, undone);
    const { succeeded, failed } = result;
    Object.assign(found, { summary: result.description, bulk: { succeeded, failed } });
    if (succeeded > 0 || undone.size === 0) return result.audit_id;
    const rest = undone.size < items.length ? ', for all the targets that can be put back' : '';
    throw new Problem(409, `This entry has already been undone${rest}.`);
  }
}

function nothingFound(): RevertPreview {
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
