import type { ClientConfig } from 'pg';
import { openCheckpoint, ProofError } from '@auditrail/core/proofs';
import { inSnapshot } from '@auditrail/pg-kit';
import type { AuditKeys } from '../keys/audit-keys';
import { LogSigner } from '../keys/log-signer';
import { checkCounts } from '../querying/counts/check-counts.sql';
import { SavedCheckpoint } from '../sealing/saved-checkpoint';
import {
  noCheckpoint,
  NOT_CHECKED,
  setAsideCheckpoints,
  staleCheckpoint,
} from '../sealing/unchecked';
import { checkLog, type CheckOptions, type LogReport } from './check-log';

export interface VerifyOptions extends CheckOptions {
  database: ClientConfig;
  keys: AuditKeys;
  dataDir: string;
  signal?: AbortSignal;
}

export interface Verdict extends LogReport {
  /** What could not be checked. Each text is shown after `NOT_CHECKED`. */
  unchecked: string[];
}

/** Checks the whole log against its keys and the data directory's checkpoint. It only reads. */
export async function verifyLog(options: VerifyOptions): Promise<Verdict> {
  const { database, keys, signal } = options;
  const expected = [...(options.expected ?? [])];
  const findings: string[] = [];
  // Read before the snapshot, so that a log that is only growing never seems behind.
  const saved = new SavedCheckpoint(options.dataDir);
  const text = await saved.read();
  try {
    const name = 'the checkpoint in the data directory';
    if (text !== null) expected.push({ ...openCheckpoint(text, new LogSigner(keys).key), name });
  } catch (error) {
    if (!(error instanceof ProofError)) throw error;
    findings.push(`The saved checkpoint ${saved.path} ${error.message}.`);
  }

  const ended = new AbortController();
  const stop = signal ? AbortSignal.any([signal, ended.signal]) : ended.signal;
  const [report, counts] = await Promise.all([
    inSnapshot(database, stop, (client) => checkLog(client, keys, { ...options, expected })),
    inSnapshot(database, stop, checkCounts),
  ]).finally(() => ended.abort());

  const unchecked = await setAsideCheckpoints(saved);
  const { size } = report.tree;
  if (text === null) unchecked.push(noCheckpoint(saved));
  else if (expected.every((checkpoint) => checkpoint.size < size))
    unchecked.push(...(await staleCheckpoint(saved, size)));
  return { ...report, findings: [...report.findings, ...findings, ...counts], unchecked };
}

export function summarise(report: LogReport & Partial<Verdict>): string {
  const { findings, tree, pending, unchecked = [] } = report;
  if (findings.length > 0) return findings.join(' ');
  const sealed = `${tree.size.toLocaleString('en')} sealed ${tree.size === 1 ? 'entry' : 'entries'}`;
  const waiting = pending > 0 ? `, and ${pending.toLocaleString('en')} waiting to be sealed` : '';
  return [`The log is intact: ${sealed}${waiting}.`, ...unchecked].join(`\n${NOT_CHECKED}`);
}
