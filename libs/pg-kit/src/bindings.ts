import { escapeLiteral } from 'pg';

type Scalar = string | number;
type Bindable = Scalar | readonly Scalar[];

/** Gives the SQL that stands for a value of a type. */
export type Bind = (value: Bindable, type: string) => string;

/** Collects the parameters of one statement while its text is put together. */
export function bindings(): { bind: Bind; values: unknown[] } {
  const values: unknown[] = [];
  return { values, bind: (value, type) => `$${values.push(value)}::${type}` };
}

/** Writes values as escaped literals. It is only for COPY, which takes no parameters. */
export const bindLiteral: Bind = (value, type) => {
  const literal = (item: Scalar): string => escapeLiteral(String(item));
  const sql =
    typeof value === 'object' ? `ARRAY[${value.map(literal).join(', ')}]` : literal(value);
  return `${sql}::${type}`;
};
