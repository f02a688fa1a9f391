import { Injectable } from '@nestjs/common';
import { formatMoney } from '@auditrail/core';
import { invalidField } from '@auditrail/http-kit';
import { AuditContext, AuditDatabase, type AuditPrincipal, requireAccess } from '@auditrail/nest';
import { SettingsService } from '../settings/settings.service';
import { addDays, PanelDate, EXPIRY_OUT_OF_RANGE, renewal } from '../subscribers/expiry';
import { type ReferenceIds, resolveReferences } from '../subscribers/subscriber-references';
import { ALL_PROPERTIES, type SubscriberRow } from '../subscribers/subscriber-rows';
import { subscriberDiff } from '../subscribers/subscriber.diff';
import type { Property } from '../subscribers/subscribers.sql';
import { accept, type BulkPlan, decidingAlike, type Patch } from './bulk-plan';
import { valueAs } from './bulk-value';
import type { BulkOperation } from './bulk.dto';

/** Checks the caller's right to an operation and its value, and says what it does to a row. */
@Injectable()
export class BulkPlanner {
  constructor(
    private readonly db: AuditDatabase,
    private readonly context: AuditContext,
    private readonly settings: SettingsService,
    private readonly panelDate: PanelDate,
  ) {}

  async plan(caller: AuditPrincipal, operation: BulkOperation, value?: unknown): Promise<BulkPlan> {
    const archiving = operation === 'delete' || operation === 'restore';
    requireAccess(caller, `subscribers.${archiving ? operation : 'edit'}`);
    if ((archiving || operation === 'renew') && value != null) {
      throw invalidField('value', `is not used by ${operation}`);
    }
    const settings = await this.settings.current();
    const today = await this.panelDate.today();
    const editing = (
      title: string,
      reads: Property[],
      edit: (row: SubscriberRow) => Patch | null,
    ): BulkPlan => ({
      operation,
      title,
      ...decidingAlike(reads, (row) => {
        const patch = edit(row);
        return patch ? accept(row, patch, settings) : { error: EXPIRY_OUT_OF_RANGE };
      }),
    });
    const setting = (title: string, patch: Patch): BulkPlan =>
      editing(title, Object.keys(patch) as Property[], () => patch);
    const pointing = async (noun: string, ids: ReferenceIds): Promise<BulkPlan> => {
      const patch = await resolveReferences(this.db, caller, ids, 'value');
      const name = patch.service_name ?? patch.reseller_name ?? patch.nas_name;
      return setting(name ? `Set ${noun} to "${name}"` : `Cleared ${noun}`, patch);
    };

    switch (operation) {
      case 'renew':
        return editing('Bulk renewed', ['status', 'expiry_date', 'period_days'], (row) =>
          renewal(row, today),
        );
      case 'add_days': {
        const days = valueAs('days', value);
        if (days === 0) throw invalidField('value', 'must not be 0');
        const title = `${days > 0 ? 'Added' : 'Took off'} ${counted(Math.abs(days), 'day')}`;
        return editing(title, ['expiry_date'], (row) => {
          const expiry_date = addDays(row.expiry_date ?? today, days);
          return expiry_date ? { expiry_date } : null;
        });
      }
      case 'set_status': {
        const status = valueAs('status', value);
        return setting(`Set status to ${status}`, { status });
      }
      case 'set_price': {
        const price = valueAs('price', value);
        return setting(`Set price to ${formatMoney(price, settings.currency)}`, { price });
      }
      case 'set_expiry': {
        const expiry_date = valueAs('expiry_date', value);
        return setting(expiry_date ? `Set expiry date to ${expiry_date}` : 'Cleared expiry date', {
          expiry_date,
        });
      }
      case 'set_service':
        return pointing('service', { service_id: valueAs('service_id', value) });
      case 'set_reseller':
        return pointing('reseller', { reseller_id: valueAs('reseller_id', value) });
      case 'set_nas':
        return pointing('NAS', { nas_id: valueAs('nas_id', value) });
      case 'delete': {
        const patch = { deleted_at: this.context.now() };
        const decide: BulkPlan['decide'] = (row) => ({
          patch,
          changes: subscriberDiff.changes(row, null, settings),
        });
        return { operation, title: 'Delete', reads: ALL_PROPERTIES, decide };
      }
      case 'restore': {
        const patch = { deleted_at: null };
        const decide: BulkPlan['decide'] = (row) => ({
          patch,
          changes: subscriberDiff.changes(null, row, settings),
        });
        return { operation, title: 'Restore', reads: ALL_PROPERTIES, decide };
      }
    }
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
