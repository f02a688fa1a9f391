import type { Select } from '@auditrail/pg-kit';
import type { EntryFilter } from '../../filtering/entry-filter';
import type { VisibleScopes } from '../../filtering/predicate.sql';
import { type Branch, branchesOf } from './branches';
import { type Order, pastPosition, type Position } from './cursor';
import {
  BranchQueries,
  COUNT_LIMIT,
  type Narrowing,
  type Probe,
  type Window,
} from './positions.sql';

/** A walk reads entries in order of time. It reads this many for each match that it wants. */
const [SHORT_WALK, LONG_WALK] = [40, 1_000];
const NARROWING_ROUNDS = 3;

/**
 * The window's matches in order, and their count up to just over `COUNT_LIMIT`.
 *
 * One query can't do this well: the time index is right for frequent matches and a filter's index
 * for rare ones, and the planner's statistics can't tell which it has when filters are combined or
 * matches come in bursts. So each step here does a bounded amount of work, and shows what is next.
 */
export async function findPositions(
  select: Select,
  filter: EntryFilter,
  scopes: VisibleScopes,
  window: Window,
): Promise<Probe> {
  const found: Probe = { count: 0, positions: [] };
  for (const branch of branchesOf(filter, scopes)) {
    const part = await searchBranch(
      new BranchQueries(select, branch, filter, window),
      branch,
      window,
    );
    found.count += part.count;
    found.positions.push(...part.positions);
  }
  found.positions = sorted(found.positions, window.order).slice(0, window.size);
  return found;
}

async function searchBranch(
  queries: BranchQueries,
  branch: Branch,
  window: Window,
): Promise<Probe> {
  const nearby = branch.mayBeDense ? await queries.walk(SHORT_WALK) : [];
  if (nearby.length === window.size) {
    // Without a covering index, try to count by walking first: the text index reads all of a common
    // word's matches before it gives the first.
    const walked = branch.index ? 0 : await queries.countByWalking(SHORT_WALK);
    return { count: walked > COUNT_LIMIT ? walked : await queries.count(), positions: nearby };
  }
  const sample = await queries.probe();
  if (sample.count <= COUNT_LIMIT) return sample;
  const find = branch.index ? narrowDown : walkFurther;
  return { count: sample.count, positions: await find(queries, sample, window) };
}

/**
 * Samples again and again, each time only up to where the last sample's page ended. A covering
 * index gives the best matches first, so each round rules out most of the remaining ones.
 */
async function narrowDown(
  queries: BranchQueries,
  first: Probe,
  window: Window,
): Promise<Position[]> {
  let sample = first;
  for (let round = 0; round < NARROWING_ROUNDS; round++) {
    sample = await queries.probe(withinReachOf(sample, window));
    if (sample.count <= COUNT_LIMIT) return sample.positions;
  }
  return walkFurther(queries, sample, window);
}

async function walkFurther(
  queries: BranchQueries,
  sample: Probe,
  window: Window,
): Promise<Position[]> {
  const found = await queries.walk(LONG_WALK);
  return found.length === window.size ? found : queries.sort(withinReachOf(sample, window));
}

/**
 * Limits a search to the times that the page can cover: it can't end later than a sample's page.
 */
function withinReachOf(sample: Probe, window: Window): Narrowing {
  const last = sorted(sample.positions, window.order)[window.size - 1];
  return (bind) => {
    const start = pastPosition(window.after, window.order, bind);
    if (!last) return start;
    const within = window.order === 'desc' ? '>=' : '<=';
    return `${start} AND e.created_at ${within} ${bind(last.created_at, 'timestamptz')}`;
  };
}

function sorted(positions: Position[], order: Order): Position[] {
  const key = ({ created_at, id }: Position): string => created_at + id.padStart(20, '0');
  const ascending = positions.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
  return order === 'asc' ? ascending : ascending.reverse();
}
