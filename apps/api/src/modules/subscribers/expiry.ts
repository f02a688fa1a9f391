import { Injectable } from '@nestjs/common';
import { DateTime } from 'luxon';
import { AuditContext } from '@auditrail/nest';
import { SettingsService } from '../settings/settings.service';
import type { SubscriberRow } from './subscriber-rows';

const DAY_MS = 86_400_000;

/** Null past the years that a date field accepts. */
export function addDays(day: string, days: number): string | null {
  const sum = new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
  return /^[12]/.test(sum) ? sum : null;
}

export const EXPIRY_OUT_OF_RANGE = 'The expiry date would leave the years 1000 to 2999.';

/** One more period, from the expiry date or, if that has passed, from today. */
export function renewal(row: SubscriberRow, today: string): Partial<SubscriberRow> | null {
  const start = row.expiry_date && row.expiry_date > today ? row.expiry_date : today;
  const expiry_date = addDays(start, row.period_days);
  // Inactive and stopped are someone's decision, which a renewal doesn't overrule.
  const status = row.status === 'expired' ? 'active' : row.status;
  return expiry_date ? { expiry_date, status } : null;
}

@Injectable()
export class PanelDate {
  constructor(
    private readonly context: AuditContext,
    private readonly settings: SettingsService,
  ) {}

  /** In the panel's time zone. */
  async today(): Promise<string> {
    const { timezone } = await this.settings.current();
    return DateTime.fromJSDate(this.context.now(), { zone: timezone }).toFormat('yyyy-MM-dd');
  }
}
