import { OUTCOMES } from '../entries/entry';
import { allOf, anyOf, type FilterTree, is } from './filter-tree';

/** Decides how the server validates and normalises a parameter's value. */
export type FilterValueKind = 'text' | 'name' | 'integer' | 'address' | 'time';

interface FilterBasics {
  /** The filter's name in the explorer and in forms. */
  label: string;
  /** The parameter's description in the OpenAPI document. */
  description: string;
  kind: FilterValueKind;
  /** If set, any other value is refused. */
  choices?: readonly string[];
}

interface SingleFilter extends FilterBasics {
  list?: never;
  tree(value: string): FilterTree;
}

interface ListFilter extends FilterBasics {
  /** The parameter may be repeated. With `commas`, one text may also hold several values. */
  list: 'repeated' | 'commas';
  tree(values: readonly string[]): FilterTree;
}

export type FilterDeclaration = SingleFilter | ListFilter;

/** The bulk operations that `action_key` names, so that an action filter finds them too. */
const BULK_ACTIONS = ['create', 'update', 'delete', 'restore'];

/**
 * Every filter parameter. Its parsing, OpenAPI entry, SQL, stored form, type and place in the
 * explorer follow from its declaration here. Stored filters are spelled in this order.
 */
const DECLARATIONS = {
  user: {
    label: 'User',
    description: 'The user or the impersonator: an exact name, or one that signs in to an account.',
    kind: 'text',
    list: 'repeated',
    tree: (names) => anyOf([is('username', names), is('impersonator_name', names)]),
  },
  action: {
    label: 'Action',
    description: '`delete` and `restore` also match the bulk operations of those names.',
    kind: 'name',
    list: 'commas',
    tree: (actions) => is('action_key', actions.flatMap(actionKeys)),
  },
  entity_type: {
    label: 'Entity type',
    description: 'Any of these types.',
    kind: 'name',
    list: 'commas',
    tree: (types) => is('entity_type', types),
  },
  outcome: {
    label: 'Outcome',
    description: '`success`, `failure` or `denied`.',
    kind: 'text',
    choices: OUTCOMES,
    list: 'commas',
    tree: (outcomes) => is('outcome', outcomes),
  },
  source: {
    label: 'Source',
    description: '`panel`, or the name of an import or of a system that sends events.',
    kind: 'text',
    list: 'commas',
    tree: (sources) => is('source', sources),
  },
  ip: {
    label: 'IP',
    description: 'An address or a CIDR, v4 or v6.',
    kind: 'address',
    list: 'commas',
    tree: (ranges) => ({ op: 'within', field: 'ip_address', ranges }),
  },
  user_id: {
    label: 'User ID',
    description: 'Tells apart users who have had the same name.',
    kind: 'integer',
    tree: (id: string) => is('user_id', [id]),
  },
  entity_id: {
    label: 'Entity ID',
    description: 'Also matches bulk entries with this target.',
    kind: 'text',
    tree: (id: string) => anyOf([is('entity_id', [id]), is('target_id', [id])]),
  },
  request_id: {
    label: 'Request',
    description: 'The `X-Request-Id` of the response.',
    kind: 'text',
    tree: (id: string) => is('request_id', [id]),
  },
  from: {
    label: 'From',
    description:
      "An instant, or a day in the panel's time zone. Without `from` and `to`: the last 7 days.",
    kind: 'time',
    tree: (instant: string) => ({ op: 'since', field: 'created_at', instant }),
  },
  to: {
    label: 'To',
    description: 'An instant (exclusive) or a day (inclusive).',
    kind: 'time',
    tree: (instant: string) => ({ op: 'before', field: 'created_at', instant }),
  },
  q: {
    label: 'Search',
    description:
      "Part of the description, in any case; or the whole name of a bulk entry's target.",
    kind: 'text',
    tree: (text: string) =>
      text
        ? anyOf([{ op: 'contains', field: 'description', text }, is('target_name', [text])])
        : allOf([]),
  },
  changed: {
    label: 'Changed field',
    description:
      "The `field` of a change, in the entry or in a bulk entry's successful target. A creation or a deletion lists every field that has a value.",
    kind: 'text',
    list: 'commas',
    tree: (fields) => anyOf([is('changed_field', fields), is('target_changed_field', fields)]),
  },
  effect: {
    label: 'Effect',
    description:
      '`create`, `update`, `delete` or `restore`, singly or in bulk. Any other bulk operation is an `update`.',
    kind: 'text',
    choices: BULK_ACTIONS,
    list: 'commas',
    tree: (effects) =>
      is('action_key', [
        ...effects.flatMap(actionKeys),
        ...(effects.includes('update') ? ['bulk_action'] : []),
      ]),
  },
} satisfies Record<string, FilterDeclaration>;

export type FilterName = keyof typeof DECLARATIONS;
export type ListFilterName = {
  [Name in FilterName]: (typeof DECLARATIONS)[Name] extends { list: string } ? Name : never;
}[FilterName];

/** The filter parameters of `GET /audit`, as they stand in a query string. */
export type FilterParams = {
  [Name in FilterName]?: Name extends ListFilterName ? string[] : string;
};

export const FILTERS: Record<FilterName, FilterDeclaration> = DECLARATIONS;
export const FILTER_NAMES = Object.keys(FILTERS) as FilterName[];
export const LIST_FILTERS = FILTER_NAMES.filter((name) => FILTERS[name].list) as ListFilterName[];
export const SINGLE_FILTERS = FILTER_NAMES.filter((name) => !FILTERS[name].list) as Exclude<
  FilterName,
  ListFilterName
>[];

/** The entries that meet every parameter. The values must be checked, and times be instants. */
export function treeOf(values: FilterParams): FilterTree {
  return allOf(
    FILTER_NAMES.flatMap((name) => {
      const value = values[name];
      return value === undefined ? [] : FILTERS[name].tree(value as string & string[]);
    }),
  );
}

function actionKeys(action: string): string[] {
  if (action === 'bulk_action') return [action, ...BULK_ACTIONS.map((name) => `${action}:${name}`)];
  return BULK_ACTIONS.includes(action) ? [action, `bulk_action:${action}`] : [action];
}
