import {
  type FilterField,
  type FilterParams,
  type FilterTree,
  isCondition,
} from '@auditrail/core/internal';
import type { HostPolicy } from '../host/host-policy';
import type { EntryFilter } from './entry-filter';
import { readStoredFilter } from './stored-filter';

const NAME_FIELDS: readonly FilterField[] = ['username', 'impersonator_name'];

/** What a stored filter means at this moment, in the host's time zone and with its accounts. */
export async function filterInForce(
  stored: FilterParams,
  policy: HostPolicy,
): Promise<EntryFilter> {
  return withAccountNames(readStoredFilter(stored, (await policy.locale()).timezone), policy);
}

/**
 * Adds to each user name of a filter the spellings that the host's account of that name goes by.
 * It is done when the filter is used, so a stored one follows the accounts.
 */
export async function withAccountNames(
  filter: EntryFilter,
  policy: HostPolicy,
): Promise<EntryFilter> {
  // The user and impersonator conditions share one list of names, so the host is asked once.
  const known = new Map<readonly string[], readonly string[]>();
  const widen = async (tree: FilterTree): Promise<FilterTree> => {
    if (isCondition(tree)) {
      if (tree.op !== 'is' || !NAME_FIELDS.includes(tree.field)) return tree;
      const spellings = known.get(tree.values) ?? (await policy.accountNames(tree.values));
      known.set(tree.values, spellings);
      return { ...tree, values: [...new Set([...tree.values, ...spellings])] };
    }
    if (tree.op === 'not') return { ...tree, part: await widen(tree.part) };
    const parts: FilterTree[] = [];
    for (const part of tree.parts) parts.push(await widen(part));
    return { ...tree, parts };
  };
  return { ...filter, tree: await widen(filter.tree) };
}
