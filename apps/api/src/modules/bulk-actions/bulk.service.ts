import { Injectable } from '@nestjs/common';
import { invalidField } from '@auditrail/http-kit';
import { type AuditPrincipal, AuditRecorder, BulkHistory } from '@auditrail/nest';
import type { Page, PageQuery } from '../../platform/resources/paging';
import { SubscriberRows } from '../subscribers/subscriber-rows';
import { subscriberDiff } from '../subscribers/subscriber.diff';
import { BulkPlanner } from './bulk-planner';
import { BulkRunner } from './bulk-runner';
import type { BulkHistoryDto, BulkRequestDto, BulkResultDto } from './bulk.dto';

@Injectable()
export class BulkService {
  constructor(
    private readonly bulkHistory: BulkHistory,
    private readonly audit: AuditRecorder,
    private readonly rows: SubscriberRows,
    private readonly planner: BulkPlanner,
    private readonly runner: BulkRunner,
  ) {}

  async run(caller: AuditPrincipal, request: BulkRequestDto): Promise<BulkResultDto> {
    const plan = await this.planner.plan(caller, request.operation, request.value);
    if (!request.ids === !request.filter) {
      throw invalidField('ids', 'or filter must be given, but not both');
    }
    if (request.preview) this.audit.unchanged();
    return this.runner.run(caller, plan, request);
  }

  /** The bulk actions that had this subscriber as a target, newest first. */
  async history(
    caller: AuditPrincipal,
    id: number,
    { page = 1, limit = 50 }: PageQuery,
  ): Promise<Page<BulkHistoryDto>> {
    await this.rows.find(caller, id, { lock: false });
    const { data, total } = await this.bulkHistory.of(
      caller,
      { entityType: subscriberDiff.entity, entityId: id },
      { offset: (page - 1) * limit, limit },
    );
    return { data, meta: { total, page, limit } };
  }
}
