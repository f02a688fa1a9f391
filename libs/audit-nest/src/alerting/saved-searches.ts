import { Inject, Injectable } from '@nestjs/common';
import { defineDiff, type SavedSearch } from '@auditrail/core/internal';
import { errorCode, Problem } from '@auditrail/http-kit';
import { checkedFilter, filterDiffField } from '../filtering/stored-filter';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import type { AuditPrincipal } from '../host/principal';
import { AuditRecorder } from '../recording/audit-recorder';
import { AuditDatabase } from '../storage/audit-database';
import type { CreateSavedSearchDto } from './saved-searches.dto';
import { rowById, rowWithinLimit } from './stored-rows';

type OwnSearch = SavedSearch & { id: number };

const MAX_SEARCHES = 100;
const COLUMNS = 'id, name, filter, group_by';

const searchDiff = defineDiff<OwnSearch>({
  entity: 'saved_search',
  id: (search) => search.id,
  name: (search) => search.name,
  fields: [
    { field: 'name', label: 'Name', kind: 'text' },
    filterDiffField('filter', 'Filter'),
    { field: 'group_by', label: 'Grouped by', kind: 'enum', labels: { ip: 'IP' } },
  ],
});

/** The host's built-in searches, and each reader's own. */
@Injectable()
export class SavedSearches {
  constructor(
    @Inject(AUDIT_OPTIONS) private readonly options: AuditOptions,
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
  ) {}

  async list(owner: AuditPrincipal): Promise<SavedSearch[]> {
    const builtIn = (this.options.savedSearches ?? []).map(({ name, filter, group_by }) => ({
      id: null,
      name,
      filter,
      group_by: group_by ?? null,
    }));
    const own = await this.db.rows<OwnSearch>(
      `SELECT ${COLUMNS} FROM audit_searches WHERE user_id = $1 ORDER BY lower(name), id`,
      [owner.userId],
    );
    return [...builtIn, ...own];
  }

  async create(owner: AuditPrincipal, dto: CreateSavedSearchDto): Promise<SavedSearch> {
    const inserted = await this.db
      .rows<OwnSearch>(
        `INSERT INTO audit_searches (user_id, name, filter, group_by) SELECT $1, $2, $3, $4
         WHERE (SELECT count(*) FROM audit_searches WHERE user_id = $1) < $5
         RETURNING ${COLUMNS}`,
        [owner.userId, dto.name, checkedFilter(dto.filter), dto.group_by ?? null, MAX_SEARCHES],
      )
      .catch((error: unknown) => {
        if (errorCode(error) !== '23505') throw error;
        const errors = [{ field: 'name', message: 'is already taken' }];
        throw new Problem(409, 'You already have a saved search of that name.', { errors });
      });
    const search = rowWithinLimit(inserted, MAX_SEARCHES, 'saved searches');
    await this.audit.created(searchDiff, search, { entityScope: owner.scope });
    return search;
  }

  async delete(owner: AuditPrincipal, id: number): Promise<void> {
    const search = await rowById<OwnSearch>(
      this.db,
      'saved search',
      `DELETE FROM audit_searches WHERE id = $1 AND user_id = $2 RETURNING ${COLUMNS}`,
      [id, owner.userId],
    );
    await this.audit.deleted(searchDiff, search, { entityScope: owner.scope });
  }
}
