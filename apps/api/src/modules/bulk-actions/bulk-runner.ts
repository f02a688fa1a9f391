import { Injectable } from '@nestjs/common';
import type { BulkItem, Change } from '@auditrail/core';
import { invalidField } from '@auditrail/http-kit';
import { AuditDatabase, type AuditPrincipal, AuditRecorder } from '@auditrail/nest';
import type { Bind } from '@auditrail/pg-kit';
import { unique } from '../../platform/resources/rows';
import { ResellerTree } from '../reseller-tree/reseller-tree';
import { type SubscriberRow, SubscriberRows } from '../subscribers/subscriber-rows';
import type { SubscriberFilter } from '../subscribers/subscribers.dto';
import { filterSql, isColumn, scopeSql } from '../subscribers/subscribers.sql';
import type { Accepted, BulkPlan, Patch } from './bulk-plan';
import { counted } from './bulk-planner';
import { type BulkResultDto, MAX_TARGETS } from './bulk.dto';
import { NAME_CLASHES, updateManySql } from './bulk.sql';
import { previewToken, stalePreview } from './preview-token';

export interface BulkTargets {
  ids?: readonly number[];
  filter?: SubscriberFilter;
  preview?: boolean;
  preview_token?: string;
}

interface Success extends Accepted {
  row: SubscriberRow;
}

const SAMPLE_SIZE = 10;
const NO_CHANGES: Change[] = [];

/** Carries out a plan with one SELECT, one UPDATE and one entry, whatever the size. */
@Injectable()
export class BulkRunner {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly rows: SubscriberRows,
    private readonly tree: ResellerTree,
  ) {}

  async run(caller: AuditPrincipal, plan: BulkPlan, targets: BulkTargets): Promise<BulkResultDto> {
    const rows = await this.select(caller, plan, targets);
    const { successes, failures } = await this.judge(plan, rows);
    const failed = failures.concat(missing(targets.ids, rows));
    const succeeded = successes.map(({ row, changes }) => item(row, null, changes));
    const changed = successes.filter(({ changes }) => changes.length > 0);
    const suffix = failed.length > 0 ? ` (${failed.length} failed)` : '';
    const result = {
      succeeded: succeeded.length,
      failed: failed.length,
      unchanged: succeeded.length - changed.length,
      description: `ChangeBulk: ${plan.title} for ${counted(succeeded.length, 'subscriber')}${suffix}`,
      sample: [...failed.slice(0, SAMPLE_SIZE), ...succeeded.slice(0, SAMPLE_SIZE)],
    };
    // Failures first: they are what a reader of a long list looks for.
    const items = failed.concat(succeeded);
    const token = (): string => previewToken(caller, plan, rows, items);
    if (targets.preview) return { ...result, audit_id: null, preview_token: token() };
    if (targets.preview_token && targets.preview_token !== token()) throw stalePreview();

    await this.write(caller, changed);
    const audit_id = await this.audit.record({
      action: 'bulk_action',
      entityType: 'subscriber',
      entityScope: rows.length > 0 ? await this.scopeOf(rows, changed) : caller.scope,
      description: result.description,
      bulk: { operation: plan.operation, items },
    });
    return { ...result, audit_id };
  }

  private async select(
    caller: AuditPrincipal,
    plan: BulkPlan,
    { ids, filter, preview, preview_token }: BulkTargets,
  ): Promise<SubscriberRow[]> {
    const archived = filter?.archived ?? plan.operation === 'restore';
    const where = (bind: Bind): string =>
      ids
        ? `s.id = ANY(${bind(ids, 'integer[]')}) AND ${scopeSql(caller, bind)}`
        : filterSql({ ...filter, archived }, caller, bind);
    const forToken = preview || preview_token ? (['created_at'] as const) : [];
    const rows = await this.rows.select(
      caller,
      ['id', 'username', 'reseller_id', 'deleted_at', ...forToken, ...plan.reads],
      where,
      { lock: !preview, limit: MAX_TARGETS + 1 },
    );
    if (rows.length <= MAX_TARGETS) return rows;
    throw invalidField('filter', `matches more than ${MAX_TARGETS} subscribers; narrow it`);
  }

  private async judge(
    plan: BulkPlan,
    rows: SubscriberRow[],
  ): Promise<{ successes: Success[]; failures: BulkItem[] }> {
    const restoring = plan.operation === 'restore';
    const wrongState = { error: restoring ? 'Not deleted.' : 'Deleted earlier.' };
    const successes: Success[] = [];
    const failures: BulkItem[] = [];
    for (const row of rows) {
      const verdict = restoring === (row.deleted_at !== null) ? plan.decide(row) : wrongState;
      if ('error' in verdict) failures.push(item(row, verdict.error));
      else successes.push({ row, patch: verdict.patch, changes: verdict.changes });
    }
    if (!restoring) return { successes, failures };

    const ids = successes.map(({ row }) => row.id);
    const clashes = new Set(
      (await this.db.rows<{ id: number }>(NAME_CLASHES, [ids])).map(({ id }) => id),
    );
    const taken = rows.filter(({ id }) => clashes.has(id));
    return {
      successes: successes.filter(({ row }) => !clashes.has(row.id)),
      failures: failures.concat(
        taken.map((row) => item(row, 'Another subscriber now has that username.')),
      ),
    };
  }

  private async write(caller: AuditPrincipal, changed: Success[]): Promise<void> {
    if (changed.length === 0) return;
    const columns = [...new Set(patchesOf(changed).flatMap(Object.keys))].filter(isColumn);
    const values = columns.map((name) =>
      changed.map(({ row, patch }) => (name in patch ? patch : row)[name]),
    );
    const ids = changed.map(({ row }) => row.id);
    await unique(
      'username',
      'subscriber',
      this.db.rows(updateManySql(columns), [caller.username, ids, ...values]),
    );
  }

  /** The lowest reseller that holds every target, before the action and after it. */
  private scopeOf(rows: SubscriberRow[], changed: Success[]): Promise<number | null> {
    const owners = new Set<number | null>();
    for (const { reseller_id } of [rows, patchesOf(changed)].flat()) {
      if (reseller_id !== undefined) owners.add(reseller_id);
    }
    return this.tree.lowestCommon([...owners]);
  }
}

function patchesOf(successes: Success[]): Patch[] {
  return [...new Set(successes.map(({ patch }) => patch))];
}

function item(
  row: { id: number; username: string | null },
  error: string | null,
  changes = NO_CHANGES,
): BulkItem {
  const outcome = error === null ? 'success' : 'failure';
  return { entity_id: String(row.id), entity_name: row.username, outcome, error, changes };
}

/** An id out of the caller's scope looks just like one that doesn't exist. */
function missing(ids: readonly number[] | undefined, rows: SubscriberRow[]): BulkItem[] {
  if (!ids || ids.length === rows.length) return [];
  const left = new Set(ids);
  for (const { id } of rows) left.delete(id);
  return [...left].map((id) => item({ id, username: null }, 'No such subscriber.'));
}
