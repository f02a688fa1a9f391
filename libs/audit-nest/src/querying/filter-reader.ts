import { Injectable } from '@nestjs/common';
import { FILTER_NAMES } from '@auditrail/core/internal';
import { AuditContext } from '../context/audit-context';
import { withAccountNames } from '../filtering/account-names';
import { type EntryFilter, withDefaultRange } from '../filtering/entry-filter';
import { parseFilter } from '../filtering/parse-filter';
import { QueryParams } from '../filtering/query-params';
import { HostPolicy } from '../host/host-policy';

export interface FilterRequest {
  filter: EntryFilter;
  params: QueryParams;
  timezone: string;
  now: Date;
}

/** Reads a route's filter in the host's time zone, with the default range. */
@Injectable()
export class FilterReader {
  constructor(
    private readonly policy: HostPolicy,
    private readonly context: AuditContext,
  ) {}

  async read(query: object, otherParams: readonly string[]): Promise<FilterRequest> {
    const params = new QueryParams(query, [...FILTER_NAMES, ...otherParams]);
    const { timezone } = await this.policy.locale();
    const now = this.context.now();
    const filter = await withAccountNames(parseFilter(params, timezone), this.policy);
    return { filter: withDefaultRange(filter, now), params, timezone, now };
  }
}
