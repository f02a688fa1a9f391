import { hash } from 'node:crypto';
import {
  consistencySpans,
  Frontier,
  HASH_BYTES,
  inclusionSpans,
  type Span,
  treeHasher,
} from '@auditrail/core/proofs';
import type { Select } from '@auditrail/pg-kit';
import { NODES_AT } from './tree.sql';

// `Buffer.from` on a string uses Node's pool, twice as fast as a new allocation for each digest.
export const HASHER = treeHasher((data) => Buffer.from(hash('sha256', data, 'binary'), 'latin1'));

/** Only every fourth level is stored: a fifteenth of the rows, for a few more hashes a proof. */
export const LEVEL_STEP = 4;

/** The stored tree isn't what was sealed. The message is for the operator. */
export class BrokenTree extends Error {}

interface Place {
  level: number;
  index: number;
}

/** Proofs from the stored leaves and nodes, each in one query of O(log n) rows. */
export class StoredTree {
  constructor(private readonly select: Select) {}

  async frontier(size: number): Promise<Frontier> {
    const [frontier] = await this.frontiers([{ start: 0, end: size }]);
    return frontier as Frontier;
  }

  /** One proof for each index. Neighbours share most of their hashes, which are read once. */
  async inclusionProofs(indexes: readonly number[], size: number): Promise<Buffer[][]> {
    const spans: Span[] = [];
    const positions = new Map<string, number>();
    const paths = indexes.map((index) =>
      inclusionSpans(index, size).map((span) => {
        const key = `${span.start}-${span.end}`;
        if (!positions.has(key)) positions.set(key, spans.push(span) - 1);
        return positions.get(key) as number;
      }),
    );
    const hashes = await this.hashes(spans);
    return paths.map((path) => path.map((at) => hashes[at] as Buffer));
  }

  /** Every tree extends the empty one, so that proof is empty. */
  async consistencyProof(from: number, to: number): Promise<Buffer[]> {
    return from === 0 || from === to ? [] : this.hashes(consistencySpans(from, to));
  }

  private async hashes(spans: Span[]): Promise<Buffer[]> {
    return (await this.frontiers(spans)).map((frontier) => Buffer.from(frontier.root()));
  }

  private async frontiers(spans: Span[]): Promise<Frontier[]> {
    const keyOf = ({ level, index }: Place): string => `${level}/${index}`;
    const covers = spans.map(storedCover);
    const places = [...new Map(covers.flat().map((place) => [keyOf(place), place])).values()];
    const rows = await this.select<{ hash: Buffer | null }>(NODES_AT, [
      places.map(({ level }) => level),
      places.map(({ index }) => index),
    ]);
    const stored = new Map(places.map((place, at) => [keyOf(place), rows[at]?.hash]));
    return covers.map((cover) => {
      const frontier = new Frontier(HASHER);
      for (const place of cover) {
        const node = stored.get(keyOf(place));
        if (node?.length !== HASH_BYTES) {
          throw new BrokenTree('A part of the stored Merkle tree is missing.');
        }
        frontier.append(node, place.level);
      }
      return frontier;
    });
  }
}

/** The fewest stored nodes that make up a span. */
function storedCover({ start, end }: Span): Place[] {
  const places: Place[] = [];
  for (let at = start; at < end;) {
    let level = 0;
    const fits = (width: number): boolean => at % width === 0 && at + width <= end;
    while (fits(2 ** (level + LEVEL_STEP))) level += LEVEL_STEP;
    places.push({ level, index: at / 2 ** level });
    at += 2 ** level;
  }
  return places;
}
