import {
  allOf,
  anyOf,
  conditionsOf,
  type FilterTree,
  isCondition,
  not,
  partsOf,
} from '@auditrail/core/internal';
import type { Bind } from '@auditrail/pg-kit';
import type { EntryFilter } from '../../filtering/entry-filter';
import { entryPredicate, type VisibleScopes } from '../../filtering/predicate.sql';
import { hasTargetIndex, testsTargets, treeSql } from '../../filtering/tree.sql';

/** A part of a search that one index can answer. No entry is in two branches. */
export interface Branch {
  where: (bind: Bind) => string;
  /** The key columns of the index that holds the matches together. Without it the planner picks. */
  index?: string[];
  /** Whether the matches may be so frequent that the newest entries alone fill a page. */
  mayBeDense: boolean;
}

const BY_TIME = ['created_at'];
const BY_KIND = ['action_key', 'entity_type', ...BY_TIME];
const BY_SCOPE = ['actor_scope', ...BY_KIND];
const BY_ENTITY = ['entity_type', 'entity_id', ...BY_TIME];
// `username` comes last: an attack tries hundreds of names from one address, and a skip scan would
// have to descend the index once for each of them.
const BY_ADDRESS = [
  'ip_address',
  'actor_scope',
  'action_key',
  'entity_type',
  'username',
  ...BY_TIME,
];

/** The fields that some covering index holds. A host may add a partial index on a changed field. */
const COVERED = [
  ...BY_ADDRESS,
  ...BY_ENTITY,
  'impersonator_name',
  'outcome',
  'source',
  'changed_field',
];

/**
 * Splits a filter at the ORs that would keep every index out of use: those with a bulk entry's
 * targets, and one with an impersonator. Any other OR or NOT is left to the planner.
 */
export function branchesOf(filter: EntryFilter, scopes: VisibleScopes): Branch[] {
  const branch = (parts: FilterTree[]): Branch => {
    const tree = allOf(parts);
    const required = requiredFields(tree);
    return {
      where: (bind) => entryPredicate({ ...filter, tree }, scopes, bind),
      index: coveringIndex(tree, scopes),
      mayBeDense: !['entity_id', 'request_id', 'impersonator_name'].some((id) => required.has(id)),
    };
  };
  const byTargets = partsOf('and', filter.tree).map((part) => splitOff(part, isOfTargets));
  const own = byTargets.map(({ rest }) => rest);
  const branches = aroundImpersonator(own).map(branch);

  const split = byTargets.filter(({ taken }) => taken.length > 0);
  if (split.length > 0) {
    const targets = anyOf(split.flatMap(({ taken }) => taken));
    const notFoundYet = not(allOf(split.map(({ rest }) => rest)));
    const where: Branch['where'] = conditionsOf(targets).every(hasTargetIndex)
      ? // IS TRUE hides the filter from the planner, so that it starts from the targets' index.
        (bind) => `${treeSql(allOf([targets, notFoundYet]), bind)}
          AND (${entryPredicate(filter, scopes, bind)}) IS TRUE`
      : (bind) => `e.bulk IS NOT NULL AND ${treeSql(notFoundYet, bind)}
          AND ${entryPredicate(filter, scopes, bind)}`;
    branches.push({ where, mayBeDense: false });
  }
  return branches;
}

/**
 * Splits "user or impersonator" into two branches, since each has its own index. Gives each branch
 * as a list of parts to AND.
 */
function aroundImpersonator(parts: FilterTree[]): FilterTree[][] {
  for (const [at, part] of parts.entries()) {
    const { taken, rest } = splitOff(part, isOfImpersonator);
    if (part.op !== 'or' || taken.length === 0) continue;
    return [parts.with(at, rest), parts.with(at, allOf([anyOf(taken), not(rest)]))];
  }
  return [parts];
}

/** Takes some of a tree's alternatives out of it. */
function splitOff(
  tree: FilterTree,
  isTaken: (alternative: FilterTree) => boolean,
): { taken: FilterTree[]; rest: FilterTree } {
  const alternatives = partsOf('or', tree);
  return {
    taken: alternatives.filter(isTaken),
    rest: anyOf(alternatives.filter((alternative) => !isTaken(alternative))),
  };
}

function isOfTargets(tree: FilterTree): boolean {
  return isCondition(tree) && testsTargets(tree);
}

function isOfImpersonator(tree: FilterTree): boolean {
  return isCondition(tree) && tree.field === 'impersonator_name';
}

/** The fields of the conditions that every match meets. */
function requiredFields(tree: FilterTree): Set<string> {
  return new Set(
    partsOf('and', tree)
      .filter(isCondition)
      .map(({ field }) => field),
  );
}

function coveringIndex(tree: FilterTree, scopes: VisibleScopes): string[] | undefined {
  const conditions = conditionsOf(tree);
  if (conditions.some(({ field }) => !COVERED.includes(field))) return undefined;
  const required = requiredFields(tree);
  if (required.has('entity_id')) {
    return required.has('entity_type') && !required.has('impersonator_name')
      ? BY_ENTITY
      : undefined;
  }
  if (required.has('impersonator_name')) return ['impersonator_name', ...BY_SCOPE];
  if (required.has('ip_address')) return BY_ADDRESS;
  if (required.has('username')) return ['username', ...BY_SCOPE];
  if (scopes !== 'all') return BY_SCOPE;
  if (required.has('action_key') || required.has('entity_type')) return BY_KIND;
  return conditions.length > 0 ? undefined : BY_TIME;
}
