import type { ReactNode } from 'react';
import { humanise } from '../labels';
import type { AccessRule, SessionUser } from '../session/session';

export type Values = Record<string, unknown>;

export interface Option {
  value: string;
  label: string;
}

/** Where a reference picker looks for records. */
export interface ReferenceSource {
  key: string;
  access: AccessRule;
  search: (q: string) => Promise<Option[]>;
}

/** What every input receives. */
export interface InputProps<Value = unknown> {
  label: string;
  description?: string;
  placeholder?: string;
  required?: boolean;
  error?: ReactNode;
  value: Value;
  onChange: (value: Value) => void;
}

type Kind =
  | { kind?: 'text' | 'email' | 'textarea' | 'date' | 'time' | 'switch' | 'lines' }
  /** Never prefilled. Left empty in an edit, it stays as it is. */
  | { kind: 'secret'; autoComplete?: 'current-password' }
  | { kind: 'money'; signed?: boolean }
  | { kind: 'number'; unit?: string }
  | { kind: 'select'; options: readonly Option[] }
  /** `nameFrom` is the record's property that names the current choice. */
  | { kind: 'reference'; source: ReferenceSource; nameFrom?: string }
  | { kind: 'custom'; render: (props: InputProps & { value: never }) => ReactNode };

export type NamedField<Name> = Kind & {
  name: Name;
  label: string;
  description?: string;
  placeholder?: string;
  required?: boolean;
  /** The value that a new record starts with. */
  initial?: unknown;
  /** Takes half a row where there is room. */
  half?: boolean;
  /** Starts a group of fields with this title. */
  heading?: string;
  /** The name of a field that is emptied when this one changes. */
  resets?: string;
  only?: 'create' | 'edit';
  /** A field that doesn't apply is neither shown nor sent. */
  when?: (values: Values, user: SessionUser) => boolean;
};

/** A field of the request body `Body`. */
export type Field<Body = Values> = NamedField<keyof Body & string>;

export function optionsOf<Value extends string>(values: readonly Value[]): Option[] {
  return values.map((value) => ({ value, label: humanise(value) }));
}
