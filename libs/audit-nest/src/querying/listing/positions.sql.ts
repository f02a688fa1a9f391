import { type Bind, bindings, type Select } from '@auditrail/pg-kit';
import type { EntryFilter } from '../../filtering/entry-filter';
import { rangePredicate } from '../../filtering/predicate.sql';
import { isoInstant } from '../../storage/entry-columns';
import type { Branch } from './branches';
import { type Order, pastPosition, type Position } from './cursor';

export const COUNT_LIMIT = 10_000;

export interface Window {
  order: Order;
  after?: Position;
  size: number;
}

export interface Probe {
  /** Over `COUNT_LIMIT`, the sample was cut short and `positions` may have gaps. */
  count: number;
  positions: Position[];
}

export type Narrowing = (bind: Bind) => string;

/** The statements that look for one branch's matches. Counts stop just over `COUNT_LIMIT`. */
export class BranchQueries {
  constructor(
    private readonly select: Select,
    private readonly branch: Branch,
    private readonly range: Pick<EntryFilter, 'from' | 'to'>,
    private readonly window: Window,
  ) {}

  /** Finds the page by reading the next entries in order of time, `reach` for each match wanted. */
  walk(reach: number): Promise<Position[]> {
    const { after, size } = this.window;
    return this.run((bind) =>
      this.firstOf(this.nextEntries(after, size * reach, bind), this.branch.where(bind)),
    );
  }

  /** Counts the matches among the range's first entries by time: `reach` for each one wanted. */
  countByWalking(reach: number): Promise<number> {
    return this.counted(
      (bind) => `sample AS (SELECT FROM ${this.nextEntries(undefined, COUNT_LIMIT * reach, bind)} e
        WHERE ${this.branch.where(bind)} LIMIT ${COUNT_LIMIT + 1})`,
    );
  }

  count(): Promise<number> {
    return this.counted((bind) => this.sample('true', bind));
  }

  /** Takes a sample of the matches that meet `narrowing`, and gives the window's part of it. */
  async probe(narrowing: Narrowing = () => 'true'): Promise<Probe> {
    const { after, order } = this.window;
    const [found] = await this.run<Probe>(
      (bind) => `WITH ${this.sample(narrowing(bind), bind)}
        SELECT (SELECT count(*)::integer FROM sample) AS count,
               (SELECT coalesce(json_agg(page), '[]')
                FROM (${this.firstOf('sample', pastPosition(after, order, bind))}) page) AS positions`,
    );
    return found as Probe;
  }

  /** Reads all the matches that meet `narrowing`, however many, and sorts them. */
  sort(narrowing: Narrowing): Promise<Position[]> {
    return this.run(
      (bind) => `WITH matches AS MATERIALIZED (${this.matches(narrowing(bind), bind)})
        ${this.firstOf('matches', 'true')}`,
    );
  }

  private run<Row>(sql: (bind: Bind) => string): Promise<Row[]> {
    const { bind, values } = bindings();
    return this.select(sql(bind), values);
  }

  private async counted(sample: (bind: Bind) => string): Promise<number> {
    const [row] = await this.run<{ count: number }>(
      (bind) => `WITH ${sample(bind)} SELECT count(*)::integer FROM sample`,
    );
    return row?.count ?? 0;
  }

  private matches(narrowing: string, bind: Bind): string {
    return `SELECT e.created_at, e.id FROM audit_logs e WHERE ${this.branch.where(bind)} AND ${narrowing}`;
  }

  // With a bare LIMIT the planner may pick any scan in the hope of early matches, which is slow
  // when there are none. Ordering by an index's own key forces that index. Without an index,
  // MATERIALIZED hides the limit from the planner.
  private sample(narrowing: string, bind: Bind): string {
    const [matches, limit] = [this.matches(narrowing, bind), `LIMIT ${COUNT_LIMIT + 1}`];
    const key = this.branch.index?.map((column) => `e.${column} ${this.window.order}`).join(', ');
    return key
      ? `sample AS (${matches} ORDER BY ${key} ${limit})`
      : `matches AS MATERIALIZED (${matches}), sample AS (TABLE matches ${limit})`;
  }

  private nextEntries(after: Position | undefined, count: number, bind: Bind): string {
    const inRange = rangePredicate(this.range, bind);
    return `(SELECT * FROM audit_logs e WHERE ${inRange} AND ${pastPosition(after, this.window.order, bind)}
      ORDER BY ${this.byTime()} LIMIT ${count})`;
  }

  private firstOf(source: string, where: string): string {
    return `SELECT ${isoInstant('e.created_at')} AS created_at, e.id::text AS id
      FROM (SELECT e.created_at, e.id FROM ${source} e WHERE ${where}
            ORDER BY ${this.byTime()} LIMIT ${this.window.size}) e`;
  }

  private byTime(): string {
    return `e.created_at ${this.window.order}, e.id ${this.window.order}`;
  }
}
