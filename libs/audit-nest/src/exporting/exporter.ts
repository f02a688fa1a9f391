import type { ServerResponse } from 'node:http';
import { Injectable } from '@nestjs/common';
import { FILTER_NAMES } from '@auditrail/core/internal';
import { Problem } from '@auditrail/http-kit';
import type { AuditPrincipal } from '../host/principal';
import { BundleWriter } from '../proving/bundle-writer';
import type { FilterRequest } from '../querying/filter-reader';
import { ORDERS } from '../querying/listing/cursor';
import { AuditRecorder } from '../recording/audit-recorder';
import { LOG_ENTITY } from '../routes/audit-controller.decorator';
import { ReadPool } from '../storage/read-pool';
import { copyOut } from './copy-out';
import { CSV_HEADER, csvCopy, ndjsonCopy } from './export.sql';
import { fileStem } from './file-name';
import { sendDownload } from './send-download';

const FORMATS = {
  csv: { noun: 'CSV', extension: 'csv', contentType: 'text/csv; charset=utf-8' },
  ndjson: { noun: 'NDJSON', extension: 'ndjson', contentType: 'application/x-ndjson' },
  bundle: {
    noun: 'an evidence bundle',
    extension: 'bundle.ndjson',
    contentType: 'application/x-ndjson',
  },
};
export const EXPORT_FORMATS = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

/** Each running export holds a database connection. */
const MAX_EXPORTS = 24;

@Injectable()
export class Exporter {
  private running = 0;

  constructor(
    private readonly recorder: AuditRecorder,
    private readonly pool: ReadPool,
    private readonly bundles: BundleWriter,
  ) {}

  async send(
    reader: AuditPrincipal,
    request: FilterRequest,
    response: ServerResponse,
    gone: AbortSignal,
  ): Promise<void> {
    if (this.running >= MAX_EXPORTS) {
      throw new Problem(429, `${MAX_EXPORTS} exports are running already. Try again shortly.`, {
        retryAfterSeconds: 10,
      });
    }
    this.running += 1;
    try {
      await this.stream(reader, request, response, gone);
    } catch (error) {
      // A cancelled download is no fault of the server's.
      if (!gone.aborted || response.errored) throw error;
    } finally {
      this.running -= 1;
    }
  }

  private async stream(
    reader: AuditPrincipal,
    request: FilterRequest,
    response: ServerResponse,
    gone: AbortSignal,
  ): Promise<void> {
    const { filter, params, timezone } = request;
    const format = params.choice('format', EXPORT_FORMATS) ?? 'csv';
    const order = params.choice('order', ORDERS) ?? 'desc';
    const { noun, extension, contentType } = FORMATS[format];
    // The description leaves out the filter, or a text search would match its own export. The
    // entry's `request` has the filter.
    const beforeId = await this.recorder.recordAlone({
      action: 'export',
      entityType: LOG_ENTITY,
      entityScope: reader.scope,
      description: `Exported the audit log as ${noun}`,
    });
    const query = { filter, scopes: reader.visibleScopes, order, beforeId };
    const chunks =
      format === 'bundle'
        ? await this.bundles.write({ ...query, params: params.given(FILTER_NAMES), gone })
        : copyOut(this.pool, (format === 'csv' ? csvCopy : ndjsonCopy)(query), timezone, gone);
    await sendDownload(response, {
      name: `${fileStem(request)}.${extension}`,
      contentType,
      preamble: format === 'csv' ? CSV_HEADER : undefined,
      chunks,
    });
  }
}
