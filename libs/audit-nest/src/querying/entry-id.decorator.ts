import { Param } from '@nestjs/common';
import { invalidField, Problem } from '@auditrail/http-kit';

/** The 404 for a missing entry and for one out of scope, so that the two can't be told apart. */
export function noSuchEntry(): Problem {
  return new Problem(404, 'There is no entry with that id.');
}

/** The route's `:id`, as the digits of a `bigint`. */
export function EntryId(): ParameterDecorator {
  return Param('id', {
    transform(value: string): string {
      if (!/^\d+$/.test(value)) throw invalidField('id', 'must be a whole number');
      if (value.length > 18) throw noSuchEntry();
      return BigInt(value).toString();
    },
  });
}
