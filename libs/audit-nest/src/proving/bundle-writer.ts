import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type EntryRecord, type ItemRecord, leafRecord } from '@auditrail/core/internal';
import type { CheckpointResponse } from '@auditrail/core/proofs';
import { bindings, type Select, selectOn } from '@auditrail/pg-kit';
import type { EntryFilter } from '../filtering/entry-filter';
import { entryPredicate, type VisibleScopes } from '../filtering/predicate.sql';
import { Checkpoints } from '../sealing/checkpoints';
import { Sealer } from '../sealing/sealer';
import { StoredTree } from '../sealing/tree/stored-tree';
import { ReadPool } from '../storage/read-pool';
import { BUNDLE_FORMAT, BUNDLE_VERSION, bundleLine, manifestBody } from './bundle-format';
import { declareEntries, FETCH_ENTRIES, NEXT_ITEMS } from './bundle.sql';
import { inBase64, refuseIfBroken } from './proofs';

export interface BundleRequest {
  filter: EntryFilter;
  /** The filter as it was given. */
  params: object;
  scopes: VisibleScopes;
  /** The export's own entry, which is left out along with later ones. */
  beforeId: string;
  order?: 'asc' | 'desc';
  /** Stops the running query when the client has left. */
  gone?: AbortSignal;
}

interface Tally {
  count: number;
  unsealed: number;
}

/** Streams evidence bundles: entries with their proofs, then a signed manifest. */
@Injectable()
export class BundleWriter {
  constructor(
    private readonly sealer: Sealer,
    private readonly checkpoints: Checkpoints,
    private readonly reads: ReadPool,
  ) {}

  /** Call it outside a transaction. The result holds a connection only while it is iterated. */
  async write(request: BundleRequest): Promise<AsyncIterable<string | Buffer>> {
    await this.sealer.sealPending().catch(refuseIfBroken);
    return this.bundle(request, await this.checkpoints.latest());
  }

  private async *bundle(
    request: BundleRequest,
    { checkpoint, size }: CheckpointResponse,
  ): AsyncGenerator<string> {
    const { filter, scopes, beforeId, order = 'desc', gone } = request;
    const digest = createHash('sha256');
    const tally = { count: 0, unsealed: 0 };
    const { client, close } = await this.reads.openLongRead();
    const stop = (): void => void close().catch(() => undefined);
    gone?.addEventListener('abort', stop);
    try {
      const { bind, values } = bindings();
      const predicate = `${entryPredicate(filter, scopes, bind)} AND e.id < ${bind(beforeId, 'bigint')}`;
      // A policy that hides rows must fail the bundle, not shorten it.
      await client.query('SET LOCAL row_security = off');
      await client.query(declareEntries(predicate, order), values);
      const header = bundleLine({ format: BUNDLE_FORMAT, version: BUNDLE_VERSION, checkpoint });
      digest.update(header);
      yield header;
      for await (const lines of entryLines(selectOn(client), size, tally)) {
        digest.update(lines);
        yield lines;
      }
    } finally {
      gone?.removeEventListener('abort', stop);
      await close();
    }
    const body = manifestBody({
      created_at: new Date().toISOString(),
      filter: request.params,
      from: filter.from?.toISOString() ?? null,
      to: filter.to?.toISOString() ?? null,
      scopes,
      before_id: beforeId,
      ...tally,
      digest: digest.digest('hex'),
      checkpoint,
    });
    yield bundleLine({ manifest: this.checkpoints.signer.note(body) });
  }
}

async function* entryLines(select: Select, size: number, tally: Tally): AsyncGenerator<string> {
  const tree = new StoredTree(select);
  for (;;) {
    const rows = await select<EntryRecord & { log_index: string | null }>(FETCH_ENTRIES);
    if (rows.length === 0) return;
    const sealed = rows
      .map(({ log_index: logIndex, ...entry }) => ({ entry, index: Number(logIndex ?? size) }))
      .filter(({ index }) => index >= 0 && index < size);
    tally.count += sealed.length;
    tally.unsealed += rows.length - sealed.length;
    const indexes = sealed.map(({ index }) => index);
    const proofs = await tree.inclusionProofs(indexes, size);
    let lines = '';
    for (const [at, { entry, index }] of sealed.entries()) {
      lines += bundleLine({ entry: leafRecord(entry), index, proof: inBase64(proofs[at] ?? []) });
      if (entry.items_digest === null) continue;
      yield lines;
      lines = '';
      yield* itemLines(select, entry.id);
    }
    if (lines) yield lines;
  }
}

async function* itemLines(select: Select, entryId: string): AsyncGenerator<string> {
  for (let last = Number.MIN_SAFE_INTEGER; ;) {
    const items = await select<ItemRecord>(NEXT_ITEMS, [entryId, last]);
    if (items.length === 0) return;
    yield items.map((item) => bundleLine({ item })).join('');
    last = items.at(-1)?.position ?? last;
  }
}
