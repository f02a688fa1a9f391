/** The fields that an `is` condition can test. The SQL compiler maps each to its column. */
export type FilterField =
  | 'username'
  | 'impersonator_name'
  | 'user_id'
  /** The action, and after a colon the operation of a bulk create, update, delete or restore. */
  | 'action_key'
  | 'entity_type'
  | 'entity_id'
  | 'outcome'
  | 'source'
  | 'request_id'
  /** The `field` of any of the entry's own changes. */
  | 'changed_field'
  /**
   * The id or name of any target of a bulk entry. Names are compared as `searchText` folds them.
   */
  | 'target_id'
  | 'target_name'
  /** The `field` of a change in any target that succeeded. */
  | 'target_changed_field';

/** A test of one entry. It is true or false, never unknown: an entry without the value fails it. */
export type Condition =
  | { op: 'is'; field: FilterField; values: readonly string[] }
  /** Ignores upper and lower case. */
  | { op: 'contains'; field: 'description'; text: string }
  /** Addresses and CIDRs. */
  | { op: 'within'; field: 'ip_address'; ranges: readonly string[] }
  /** `since` includes its instant. */
  | { op: 'since' | 'before'; field: 'created_at'; instant: string };

/** A question about entries, as plain data. It holds no scope, so no tree can widen one. */
export type FilterTree =
  | Condition
  | { op: 'and'; parts: readonly FilterTree[] }
  | { op: 'or'; parts: readonly FilterTree[] }
  | { op: 'not'; part: FilterTree };

export function is(field: FilterField, values: readonly string[]): Condition {
  return { op: 'is', field, values };
}

/** Without parts, it matches every entry. */
export function allOf(parts: readonly FilterTree[]): FilterTree {
  return joined('and', parts);
}

/** Without parts, it matches no entry. */
export function anyOf(parts: readonly FilterTree[]): FilterTree {
  return joined('or', parts);
}

export function not(part: FilterTree): FilterTree {
  return part.op === 'not' ? part.part : { op: 'not', part };
}

/**
 * The operands of a tree's top-level AND or OR, flattened: `a AND (b AND c)` gives a, b and c. A
 * tree with anything else at its top is its own single part.
 */
export function partsOf(op: 'and' | 'or', tree: FilterTree): FilterTree[] {
  return tree.op === op ? tree.parts.flatMap((part) => partsOf(op, part)) : [tree];
}

export function isCondition(tree: FilterTree): tree is Condition {
  return 'field' in tree;
}

/** Every condition of a tree, negated or not. */
export function conditionsOf(tree: FilterTree): Condition[] {
  if (isCondition(tree)) return [tree];
  return tree.op === 'not' ? conditionsOf(tree.part) : tree.parts.flatMap(conditionsOf);
}

function joined(op: 'and' | 'or', given: readonly FilterTree[]): FilterTree {
  const parts = given.flatMap((part) => partsOf(op, part));
  return parts.length === 1 ? (parts[0] as FilterTree) : { op, parts };
}
