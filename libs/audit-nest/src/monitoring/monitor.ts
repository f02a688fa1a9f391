import { Injectable } from '@nestjs/common';
import { Webhooks } from '../delivering/webhooks';
import { EntryWriter } from '../recording/entry-writer';
import { LogState } from '../sealing/log-state';
import { SEALER_NAME } from '../sealing/tree/extend-tree';
import { ReadPool } from '../storage/read-pool';
import type { AuditFigures, AuditMonitor } from './audit-monitor';

@Injectable()
export class Monitor implements AuditMonitor {
  readonly nodeName = SEALER_NAME;

  constructor(
    private readonly writer: EntryWriter,
    private readonly log: LogState,
    private readonly reads: ReadPool,
    private readonly webhooks: Webhooks,
  ) {}

  async figures(): Promise<AuditFigures> {
    const { size, pending, lag_seconds, rejected, intact, sealed_by } = await this.log.read();
    return {
      written: this.writer.written,
      sealed: size,
      pending,
      lagSeconds: lag_seconds,
      rejected,
      intact,
      sealedBy: sealed_by,
      webhookLag: await this.webhooks.largestLag(),
    };
  }

  onSearch(listener: Parameters<AuditMonitor['onSearch']>[0]): void {
    this.reads.onRead = listener;
  }
}
