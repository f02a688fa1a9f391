import { Injectable } from '@nestjs/common';
import { type EntryRecord, leafRecord, leafText } from '@auditrail/core/internal';
import type { CheckpointResponse, ProofResponse } from '@auditrail/core/proofs';
import { invalidField, Problem } from '@auditrail/http-kit';
import { bindings } from '@auditrail/pg-kit';
import { scopePredicate, type VisibleScopes } from '../filtering/predicate.sql';
import { noSuchEntry } from '../querying/entry-id.decorator';
import { Checkpoints } from '../sealing/checkpoints';
import { Sealer } from '../sealing/sealer';
import { BrokenTree, StoredTree } from '../sealing/tree/stored-tree';
import { LOG_INDEX } from '../sealing/tree/tree.sql';
import { AuditDatabase } from '../storage/audit-database';
import { RECORD_COLUMNS } from '../storage/entry-columns';

/** Rethrows an error for a client. A broken tree's details are for the operator alone. */
export function refuseIfBroken(error: unknown): never {
  if (!(error instanceof BrokenTree)) throw error;
  throw new Problem(409, 'The log has failed its integrity check, so this cannot be proved.');
}

/** The proofs that the API serves, from the primary. */
@Injectable()
export class Proofs {
  private readonly tree = new StoredTree((sql, values) => this.db.rows(sql, values));

  constructor(
    private readonly db: AuditDatabase,
    private readonly checkpoints: Checkpoints,
    private readonly sealer: Sealer,
  ) {}

  checkpoint(): Promise<CheckpointResponse> {
    return this.checkpoints.latest().catch(refuseIfBroken);
  }

  /** The leaf is made from the row as it is now, so that an edited entry fails its proof. */
  async inclusion(id: string, scopes: VisibleScopes): Promise<ProofResponse> {
    const { bind, values } = bindings();
    const [row] = await this.db.rows<EntryRecord & { log_index: string | null; queued: boolean }>(
      `SELECT ${RECORD_COLUMNS}, ${LOG_INDEX} AS log_index,
         EXISTS (SELECT FROM audit_seal_queue WHERE entry_id = e.id) AS queued
       FROM audit_logs e WHERE e.id = ${bind(id, 'bigint')} AND ${scopePredicate(scopes, bind)}`,
      values,
    );
    if (!row) throw noSuchEntry();
    const { log_index: logIndex, queued, ...record } = row;
    if (logIndex === null && !queued) {
      throw new Problem(409, 'This entry is not in the signed log. It may be forged or edited.');
    }
    const { checkpoint, size } = await this.checkpoint();
    const index = Number(logIndex ?? size);
    if (index >= size || index < 0) throw this.notSealed();
    const [proof = []] = await this.tree.inclusionProofs([index], size).catch(refuseIfBroken);
    const leaf = Buffer.from(leafText(leafRecord(record))).toString('base64');
    return { leaf, index, proof: inBase64(proof), checkpoint };
  }

  async consistency(from: number, to: number | undefined): Promise<string[]> {
    const { size } = await this.checkpoint();
    const end = to ?? size;
    if (end > size) throw invalidField('to', `must be at most the size of the tree, ${size}`);
    if (from > end) throw invalidField('from', `must be at most to, ${end}`);
    return inBase64(await this.tree.consistencyProof(from, end).catch(refuseIfBroken));
  }

  private notSealed(): Problem {
    return this.sealer.problem
      ? new Problem(
          409,
          'This entry is not sealed: sealing stopped after a failed integrity check.',
        )
      : new Problem(409, 'This entry is not sealed yet.', { retryAfterSeconds: 1 });
  }
}

export function inBase64(hashes: readonly Buffer[]): string[] {
  return hashes.map((hash) => hash.toString('base64'));
}
