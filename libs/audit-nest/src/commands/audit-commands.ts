import type { INestApplicationContext } from '@nestjs/common';
import { openCheckpoint, type TreeHead, type VerifierKey } from '@auditrail/core/proofs';
import { connectionConfig, type Select } from '@auditrail/pg-kit';
import { Importer, type ImportOptions, type ImportResult } from '../importing/importer';
import { AuditKeys, keysPath } from '../keys/audit-keys';
import { LogSigner } from '../keys/log-signer';
import { savedLines } from '../keys/saved-text';
import { type BundleReport, checkBundle } from '../proving/check-bundle';
import { couldNotCheck } from '../sealing/findings';
import { SavedCheckpoint } from '../sealing/saved-checkpoint';
import { Sealer } from '../sealing/sealer';
import type { AuditDatabase } from '../storage/audit-database';
import type { CheckOptions, LogReport } from '../verifying/check-log';
import { summarise, verifyLog } from '../verifying/verify-log';
import { RestoredLog } from './restored-log';

const LONGEST_BUNDLE_LINE = 128 * 1024 * 1024;

export interface Verification {
  /** `undecided` if nothing is wrong but for entries that only a later release could check. */
  result: 'intact' | 'tampered' | 'undecided';
  findings: string[];
  summary: string;
}

/** All that a command line does with the log of one data directory. It needs no running server. */
export class AuditCommands {
  readonly keysPath: string;

  constructor(private readonly dataDir: string) {
    this.keysPath = keysPath(dataDir);
  }

  /** Throws a `ProofError` for a file that is no bundle, or is from a later release. */
  static verifyBundle(file: string, key: VerifierKey): Promise<BundleReport> {
    return checkBundle(savedLines(file, LONGEST_BUNDLE_LINE), key);
  }

  /** Null if there is no such file. */
  static readKeys(file: string): Promise<AuditKeys | null> {
    return AuditKeys.read(file);
  }

  /** The tree head of a checkpoint. Throws a `ProofError` unless these keys have signed it. */
  static openCheckpoint(text: string, keys: AuditKeys): TreeHead {
    return openCheckpoint(text, new LogSigner(keys).key);
  }

  static summarise(report: LogReport): string {
    return summarise(report);
  }

  static import(
    app: INestApplicationContext,
    file: string,
    options: ImportOptions,
  ): Promise<ImportResult> {
    return app.get(Importer).import(file, options);
  }

  /** Seals whatever waits, since a command's application runs no background jobs. */
  static seal(app: INestApplicationContext): Promise<void> {
    return app.get(Sealer).sealPending();
  }

  /** The data directory's keys. Throws if they are missing, or aren't those of this database. */
  keysOf(select: Select): Promise<AuditKeys> {
    return AuditKeys.existing(select, this.dataDir);
  }

  async verify(url: string, keys: AuditKeys, options: CheckOptions): Promise<Verification> {
    const database = connectionConfig(url);
    const verdict = await verifyLog({ ...options, database, keys, dataDir: this.dataDir });
    const { findings } = verdict;
    const faulty = findings.every(couldNotCheck) ? 'undecided' : 'tampered';
    const result = findings.length === 0 ? 'intact' : faulty;
    return { result, findings, summary: summarise(verdict) };
  }

  /** What weakens the data directory's guard against a roll-back. */
  async checkpointWarnings(): Promise<string[]> {
    const saved = new SavedCheckpoint(this.dataDir);
    const warnings: string[] = [];
    if ((await saved.read()) === null) {
      warnings.push(
        `${saved.path} is missing, so verify can't tell whether the log was rolled back.`,
      );
    }
    if (await saved.hasEvidence()) {
      warnings.push(`${saved.evidenceFolder} holds checkpoints that the log has contradicted.`);
    }
    return warnings;
  }

  restoredLog(db: AuditDatabase, keys: AuditKeys): RestoredLog {
    return new RestoredLog(db, keys, this.dataDir);
  }
}
