import { basename } from 'node:path';
import { Inject, Injectable } from '@nestjs/common';
import { Info } from 'luxon';
import { DataSource } from 'typeorm';
import { ROOT_SCOPE } from '@auditrail/core/internal';
import { holdSession, isZoneAbbreviation, openConnection, primaryConfig } from '@auditrail/pg-kit';
import { HostPolicy } from '../host/host-policy';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import { ExternalEventWriter } from '../ingesting/external-event-writer';
import { sourceFault } from '../ingesting/source-name';
import { SecretBox } from '../keys/secret-box';
import { AuditRecorder } from '../recording/audit-recorder';
import { LOG_ENTITY } from '../routes/audit-controller.decorator';
import { type CsvOptions, csvRows } from './csv-rows';
import { typeNames } from './entity-cell';
import type { CellOptions, FileRows } from './file-rows';
import { ImportError, quoted } from './import-error';
import { ndjsonRows } from './ndjson-rows';
import { BATCH_SIZE, stage } from './stage';
import { Staging } from './staging.sql';
import { TextFile } from './text-file';
import type { TimeOptions } from './time-reader';

export interface ImportOptions extends Partial<TimeOptions>, CellOptions {
  source?: string;
  encoding?: string;
  dryRun?: boolean;
  /** Is told the share of the work that is done, from 0 to 1. */
  progress?: (share: number) => void;
}

export interface ImportResult extends Omit<FileRows, 'rows'> {
  source: string;
  encoding: string;
  timezone: string;
  /** In a dry run, what would be added. */
  added: number;
  duplicates: number;
}

/**
 * The default isn't the file's name, so that a renamed copy of a file still counts as duplicates.
 */
const DEFAULT_SOURCE = 'import';
/** Roughly the share of the time that goes to reading and checking. */
const CHECKING = 0.2;

/** Adds a file of another system's history to the log. Call it outside a transaction. */
@Injectable()
export class Importer {
  constructor(
    @Inject(AUDIT_OPTIONS) private readonly auditOptions: AuditOptions,
    private readonly dataSource: DataSource,
    private readonly policy: HostPolicy,
    private readonly audit: AuditRecorder,
    private readonly writer: ExternalEventWriter,
    private readonly secrets: SecretBox,
  ) {}

  /** Throws `ImportError`, before it has written anything, if any row can't be read. */
  async import(path: string, options: ImportOptions = {}): Promise<ImportResult> {
    const source = options.source?.trim() ?? DEFAULT_SOURCE;
    const timezone = options.timezone ?? (await this.policy.locale()).timezone;
    checkOptions(source, options.timezone);
    const file = await TextFile.open(path, options.encoding);
    const types = typeNames(this.auditOptions.entities);
    const { rows, ...about } = await rowsOf(file, { ...options, timezone, types });

    const client = await openConnection(primaryConfig(this.dataSource));
    try {
      await holdSession(client);
      const staging = await Staging.open(client, this.secrets);
      await stage(rows, staging, {
        source,
        unseen: (events) => this.writer.unseen(events, ROOT_SCOPE),
        reportProgress: () => options.progress?.((CHECKING * file.bytesRead) / file.size),
      });
      const added = await this.write(staging, basename(path), { ...options, source });
      const duplicates = staging.count - added;
      return { ...about, source, encoding: file.encoding, timezone, added, duplicates };
    } finally {
      await client.end();
    }
  }

  private async write(
    staging: Staging,
    fileName: string,
    { source, dryRun, progress }: ImportOptions & { source: string },
  ): Promise<number> {
    const origin = `from "${fileName}" as source "${source}"`;
    let [done, added] = [0, 0];
    // Recorded with the first and the last batch, so that an interrupted import has an entry too.
    const recordImport = async (inBatch: number): Promise<void> => {
      if (done === staging.count && added + inBatch > 0) {
        const counts = `${added + inBatch} of ${staging.count} rows`;
        await this.record(fileName, `Imported ${counts} ${origin}`);
      } else if (added === 0 && inBatch > 0) {
        await this.record(fileName, `Began to import ${staging.count} rows ${origin}`);
      }
    };
    for await (const events of staging.batches(source, BATCH_SIZE)) {
      done += events.length;
      added += dryRun
        ? (await this.writer.unseen(events, ROOT_SCOPE)).length
        : await this.writer.add(events, { scope: ROOT_SCOPE, apiKey: null }, recordImport);
      progress?.(CHECKING + ((1 - CHECKING) * done) / staging.count);
    }
    return added;
  }

  private record(entityName: string, description: string): Promise<string> {
    return this.audit.record({ action: 'import', entityType: LOG_ENTITY, entityName, description });
  }
}

function checkOptions(source: string, timezone = 'UTC'): void {
  const fault = sourceFault(source);
  if (fault) throw new ImportError(`--source ${fault}.`);
  if (!Info.normalizeZone(timezone).isValid || isZoneAbbreviation(timezone)) {
    throw new ImportError(
      `--timezone ${quoted(timezone)} is not a zone such as Europe/Berlin or UTC+5:30.`,
    );
  }
}

async function rowsOf(file: TextFile, options: CsvOptions): Promise<FileRows> {
  const start = await file.start();
  if (/^\s*\[\s*[{\]]/.test(start)) {
    throw new ImportError('This is a JSON array. NDJSON has one entry on each line.');
  }
  // An entry on the second line too, so that a stray first line is reported as that.
  return /^\s*(?:\{|$|.*[\r\n]+\{")/.test(start)
    ? ndjsonRows(file, options)
    : csvRows(file, start, options);
}
