import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { IntField, invalidField } from '@auditrail/http-kit';
import { UpdateSubscriberDto } from '../subscribers/subscribers.dto';

class Values extends UpdateSubscriberDto {
  @IntField({ optional: true, min: -3_660, max: 3_660 }) days?: number;
}

/** A request's `value`, held to the rules that `field` has in a single edit. */
export function valueAs<Name extends keyof Values>(
  field: Name,
  value: unknown,
): Exclude<Values[Name], undefined> {
  if (value === undefined) throw invalidField('value', 'is required for this operation');
  const values = plainToInstance(Values, { [field]: value });
  const [message] = Object.values(validateSync(values)[0]?.constraints ?? {});
  if (message) throw invalidField('value', message);
  return values[field] as Exclude<Values[Name], undefined>;
}
