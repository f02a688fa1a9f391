import { HttpException, Injectable } from '@nestjs/common';
import { wasCut } from '@auditrail/core/internal';
import type { AuditEntry, Change, DiffBuilder, RevertPreview } from '@auditrail/core/internal';
import { Problem } from '@auditrail/http-kit';
import { requireAccess } from '../host/access-rules';
import type { AuditPrincipal } from '../host/principal';
import { AuditRecorder } from '../recording/audit-recorder';
import { AuditDatabase } from '../storage/audit-database';
import { type Conflict, describeConflicts, findConflicts, inverted } from './conflicts';
import { JUST_WRITTEN, UNDONE } from './reverting.sql';
import type { UndoHandler } from './undo-handlers';

/** Undoes an entry about one record, in the open transaction. */
@Injectable()
export class SingleReverter {
  constructor(
    private readonly db: AuditDatabase,
    private readonly recorder: AuditRecorder,
  ) {}

  /**
   * Gives the new entry's id. It fills in `report` as it goes, so that a preview has the changes
   * and conflicts even when this throws.
   */
  async revert<T>(
    caller: AuditPrincipal,
    entry: AuditEntry,
    handler: UndoHandler<T>,
    report: RevertPreview,
  ): Promise<string> {
    const { diff } = handler;
    const restore = entry.action === 'delete' ? handler.restore : undefined;
    if (!restore && entry.action !== 'update')
      throw cannotUndo(`A ${entry.action} of a ${diff.noun}`);
    const nonSecret = entry.changes.filter((change) => !isSecret(diff, change));
    report.changes = inverted(nonSecret);
    report.summary = restore
      ? `Restore ${diff.noun} "${entry.entity_name}"`
      : `Undo the update of ${diff.noun} "${entry.entity_name}"`;
    if (!restore) {
      report.skipped_secrets = entry.changes
        .filter((change) => isSecret(diff, change))
        .map(({ label }) => label);
      if (nonSecret.length === 0)
        throw new Problem(422, "Secrets can't be reverted: the log never holds their values.");
      const cut = nonSecret.find(({ old }) => wasCut(old));
      if (cut)
        throw new Problem(422, `The log holds only a part of the old value of ${cut.label}.`);
    }
    requireAccess(caller, (restore ?? handler.update).needs);

    const { record, deleted } = await this.lock(caller, entry, handler);
    // Comparing values can't detect an earlier undo: a later change may have set them again.
    const undos = await this.db.rows(UNDONE, [entry.entity_type, entry.entity_id, entry.id]);
    if (undos.length > 0) throw new Problem(409, 'This entry has already been undone.');
    if (restore && !deleted) throw new Problem(409, `The ${diff.noun} has been restored since.`);
    if (!restore && deleted)
      throw new Problem(409, `The ${diff.noun} has been deleted since. Restore it first.`);
    const current = await this.recorder.changes(diff, null, record);
    report.conflicts = findConflicts(restore ? report.changes : nonSecret, current);
    if (report.conflicts.length > 0) throw conflictProblem(report.conflicts);

    const values = Object.fromEntries(nonSecret.map((change) => [change.field, change.old]));
    await (restore ? restore.apply(caller, record) : handler.update.apply(caller, record, values));
    const written = await this.written(entry);
    report.changes = written.changes;
    return written.id;
  }

  private async lock<T>(
    caller: AuditPrincipal,
    entry: AuditEntry,
    handler: UndoHandler<T>,
  ): Promise<{ record: T; deleted: boolean }> {
    try {
      return await handler.lock(caller, entry.entity_id ?? '');
    } catch (error) {
      if (!(error instanceof HttpException) || error.getStatus() !== 404) throw error;
      throw new Problem(409, `The ${handler.diff.noun} no longer exists, or has left your scope.`);
    }
  }

  private async written(undone: AuditEntry): Promise<Pick<AuditEntry, 'id' | 'changes'>> {
    const entries = await this.db.rows<AuditEntry>(JUST_WRITTEN, [
      undone.entity_type,
      undone.entity_id,
      undone.id,
    ]);
    if (entries[0] && entries.length === 1) return entries[0];
    throw new Error(`Undoing a ${undone.entity_type} wrote ${entries.length} entries, not one`);
  }
}

export function cannotUndo(what: string): Problem {
  return new Problem(422, `${what} can't be undone.`);
}

function isSecret<T>(diff: DiffBuilder<T>, change: Change): boolean {
  const kind = diff.fields.find(({ field }) => field === change.field)?.kind;
  return kind === 'secret' || kind === 'password';
}

function conflictProblem(conflicts: Conflict[]): Problem {
  const errors = conflicts.map(({ field, expected_text, current_text }) => ({
    field,
    message: `has changed since, from ${expected_text} to ${current_text}`,
  }));
  return new Problem(409, describeConflicts(conflicts), { errors });
}
