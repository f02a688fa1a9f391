import { rm } from 'node:fs/promises';
import { openCheckpoint, ProofError, type TreeHead } from '@auditrail/core/proofs';
import type { Select } from '@auditrail/pg-kit';
import type { AuditKeys } from '../keys/audit-keys';
import { LogSigner } from '../keys/log-signer';
import { SavedCheckpoint } from '../sealing/saved-checkpoint';
import { BrokenTree } from '../sealing/tree/stored-tree';
import { requireExtension } from '../sealing/tree/tree-head';

export interface OutrunCheckpoint {
  warning: string;
  /** Lets the server seal again. The copy kept as evidence stays. */
  setAside(): Promise<void>;
}

/** The data directory's checkpoint, if it vouches for entries that the restored log lacks. */
export async function findOutrunCheckpoint(
  select: Select,
  keys: AuditKeys,
  dataDir: string,
  restored: TreeHead,
): Promise<OutrunCheckpoint | undefined> {
  const saved = new SavedCheckpoint(dataDir);
  const text = await saved.read();
  if (text === null) return undefined;
  try {
    await requireExtension(select, openCheckpoint(text, new LogSigner(keys).key), restored);
    return undefined;
  } catch (error) {
    if (!(error instanceof BrokenTree || error instanceof ProofError)) throw error;
    const evidence = await saved.keepAsEvidence(text);
    return {
      warning: `The backup does not reach the last checkpoint in the data directory: entries sealed after it was made are lost. That checkpoint is kept as evidence in ${evidence}.`,
      setAside: () => rm(saved.path),
    };
  }
}
