import { applyDecorators } from '@nestjs/common';
import { ApiQuery } from '@nestjs/swagger';
import { FILTERS } from '@auditrail/core/internal';
import { MAX_LIMIT } from '../filtering/query-params';

/** Documents the filter parameters. */
export function ApiFilter(): MethodDecorator {
  return applyDecorators(
    ...Object.entries(FILTERS).map(([name, { description, list }]) =>
      ApiQuery({
        name,
        description,
        required: false,
        type: String,
        isArray: list !== undefined,
      }),
    ),
  );
}

export function ApiLimit(): MethodDecorator {
  const schema = { type: 'integer', minimum: 1, maximum: MAX_LIMIT };
  return ApiQuery({ name: 'limit', required: false, schema });
}

export function ApiPaging(): MethodDecorator {
  const description = "The previous page's `meta.next_cursor`.";
  return applyDecorators(
    ApiLimit(),
    ApiQuery({ name: 'cursor', required: false, type: String, description }),
  );
}

export function ApiChoice(
  name: string,
  choices: readonly string[],
  required = false,
): MethodDecorator {
  return ApiQuery({ name, required, enum: [...choices] });
}
