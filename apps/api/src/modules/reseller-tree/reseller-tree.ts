import { Injectable } from '@nestjs/common';
import { AuditDatabase } from '@auditrail/nest';
import { ancestry, BEQUEATH, LOWEST_COMMON } from './reseller-tree.sql';
import type { Reseller } from './reseller.entity';

type Branch = Pick<Reseller, 'id' | 'name' | 'parent_id'>;

/** Questions about who is below whom. Null stands for the provider, which is above everyone. */
@Injectable()
export class ResellerTree {
  constructor(private readonly db: AuditDatabase) {}

  /** The lowest reseller that is, or is above, each of `ids`. */
  async lowestCommon(ids: readonly (number | null)[]): Promise<number | null> {
    const distinct = [...new Set(ids)];
    if (distinct.includes(null)) return null;
    if (distinct.length <= 1) return distinct[0] ?? null;
    const [common] = await this.db.rows<{ id: number }>(LOWEST_COMMON, [distinct]);
    return common?.id ?? null;
  }

  /** The reseller and all above it, from the top down. */
  async pathTo(id: number): Promise<Branch[]> {
    const rows = await this.db.rows<Branch>(ancestry('$1'), [id]);
    const byParent = new Map(rows.map((row) => [row.parent_id, row]));
    const path: Branch[] = [];
    for (let step = byParent.get(null); step; step = byParent.get(step.id)) path.push(step);
    return path;
  }

  /** Keeps the entries of a reseller that is being deleted in sight of its parent. */
  async bequeath(id: number, parentId: number): Promise<void> {
    await this.db.rows(BEQUEATH, [id, parentId]);
  }
}
