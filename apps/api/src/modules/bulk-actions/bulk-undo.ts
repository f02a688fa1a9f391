import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Change } from '@auditrail/core';
import { Problem } from '@auditrail/http-kit';
import {
  AuditDatabase,
  type AuditPrincipal,
  type BulkUndoRequest,
  type BulkUndoResult,
  requireAccess,
  UndoHandlers,
} from '@auditrail/nest';
import { sentFields } from '../../platform/resources/rows';
import { validated } from '../../platform/resources/validated';
import { SettingsService } from '../settings/settings.service';
import { resolveReferences } from '../subscribers/subscriber-references';
import type { SubscriberRow } from '../subscribers/subscriber-rows';
import { subscriberDiff } from '../subscribers/subscriber.diff';
import { UpdateSubscriberDto } from '../subscribers/subscribers.dto';
import type { Property } from '../subscribers/subscribers.sql';
import { accept, type BulkPlan, type Patch } from './bulk-plan';
import { BulkPlanner } from './bulk-planner';
import { BulkRunner } from './bulk-runner';

/** Every property that a bulk edit can change, with the names of the referenced records. */
const EDITED: Property[] = [
  'status',
  'price',
  'expiry_date',
  'service_id',
  'service_name',
  'reseller_id',
  'reseller_name',
  'nas_id',
  'nas_name',
];

/** Undoes a bulk action with another. A target that has changed since is a counted failure. */
@Injectable()
export class BulkUndo implements OnModuleInit {
  constructor(
    private readonly db: AuditDatabase,
    private readonly settings: SettingsService,
    private readonly planner: BulkPlanner,
    private readonly runner: BulkRunner,
    private readonly handlers: UndoHandlers,
  ) {}

  onModuleInit(): void {
    this.handlers.registerBulk({ diff: subscriberDiff, undo: (request) => this.undo(request) });
  }

  private async undo(request: BulkUndoRequest<SubscriberRow>): Promise<BulkUndoResult> {
    const { caller, entry, items, preview, obstacle } = request;
    requireAccess(caller, 'subscribers.bulk');
    const changesById = new Map(items.map((item) => [Number(item.entity_id), item.changes]));
    const operation = entry.bulk?.operation;
    const plan =
      operation === 'delete' || operation === 'restore'
        ? await this.planner.plan(caller, operation === 'delete' ? 'restore' : 'delete')
        : await this.puttingBack(caller, changesById);

    const decide: BulkPlan['decide'] = (row) => {
      const error = obstacle(row);
      return error ? { error } : plan.decide(row);
    };
    return this.runner.run(caller, { ...plan, decide }, { ids: [...changesById.keys()], preview });
  }

  private async puttingBack(
    caller: AuditPrincipal,
    changesById: Map<number, Change[]>,
  ): Promise<BulkPlan> {
    requireAccess(caller, 'subscribers.edit');
    const settings = await this.settings.current();
    const labels = new Set<string>();
    const checked = new Map<string, Patch | Problem>();
    const patches = new Map<number, Patch | Problem>();
    for (const [id, changes] of changesById) {
      const values = Object.fromEntries(changes.map((change) => [change.field, change.old]));
      const key = JSON.stringify(values);
      const patch = checked.get(key) ?? (await this.check(caller, values));
      checked.set(key, patch);
      patches.set(id, patch);
      for (const { label, field } of changes)
        labels.add(field === 'nas_id' ? label : label.toLowerCase());
    }
    return {
      operation: 'revert',
      title: `Reverted ${[...labels].join(' and ')}`,
      reads: EDITED,
      decide: (row) => {
        const patch = patches.get(row.id) ?? {};
        return patch instanceof Problem ? { error: patch.message } : accept(row, patch, settings);
      },
    };
  }

  /** Old values as a patch, or why a single edit would refuse them. */
  private async check(caller: AuditPrincipal, values: object): Promise<Patch | Problem> {
    try {
      const fields = sentFields(await validated(UpdateSubscriberDto, values));
      return { ...fields, ...(await resolveReferences(this.db, caller, fields)) };
    } catch (error) {
      if (error instanceof Problem) return error;
      throw error;
    }
  }
}
