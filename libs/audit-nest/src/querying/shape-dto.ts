import type { Type } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import type { Shape } from '@auditrail/core/internal';

/** Cached by name, since the OpenAPI document allows only one class for each name. */
const classes = new Map<string, Type>();

/** The class that describes an object's shape in the OpenAPI document, as `<name>Dto`. */
export function dtoOf<T>(shape: Shape<T>): Type<T> {
  const { name, members } = shape.object ?? { name: 'Object', members: {} };
  if (!classes.has(name)) {
    class Dto {}
    for (const [key, member] of Object.entries(members)) {
      ApiProperty(propertyOf(member))(Dto.prototype, key);
    }
    classes.set(name, Object.defineProperty(Dto, 'name', { value: `${name}Dto` }));
  }
  return classes.get(name) as Type<T>;
}

function propertyOf(shape: Shape): ApiPropertyOptions {
  const { schema, item, object, nullable, optional } = shape;
  return {
    type: object ? dtoOf(shape) : Object,
    ...(item && { type: [dtoOf(item)] }),
    ...schema,
    ...(nullable && { nullable }),
    // A nullable member is always present in an answer, even if a writer may leave it out.
    ...(optional && !nullable && { required: false }),
  } as ApiPropertyOptions;
}
