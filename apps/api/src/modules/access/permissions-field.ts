import { Field, invalidField } from '@auditrail/http-kit';
import { PERMISSIONS } from './permissions';

const KNOWN = new Set<unknown>(PERMISSIONS);

/** A set of permissions, sorted. `api_keys.view` is taken for `api-keys.view`. */
export function PermissionsField(): PropertyDecorator {
  const isList = (value: unknown): value is string[] =>
    Array.isArray(value) && value.every((item) => typeof item === 'string');
  return Field({
    schema: { type: String, isArray: true, enum: [...PERMISSIONS] },
    normalise: (value) => {
      if (!isList(value)) return value;
      const names = [...new Set(value.map((name) => name.replaceAll('_', '-')))].sort();
      const unknown = names.find((name) => !KNOWN.has(name));
      if (unknown === undefined) return names;
      throw invalidField('permissions', `has "${unknown.slice(0, 60)}", which is not a permission`);
    },
    accepts: isList,
    message: 'must be a list of permissions, such as ["audit.view"]',
  });
}
