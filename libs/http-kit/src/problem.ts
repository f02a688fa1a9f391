import { HttpException } from '@nestjs/common';

export interface FieldError {
  field: string;
  message: string;
}

interface ProblemExtras {
  errors?: FieldError[];
  retryAfterSeconds?: number;
}

/** An error whose message is meant for the client. It is sent as an RFC 9457 document. */
export class Problem extends HttpException {
  constructor(
    status: number,
    detail: string,
    readonly extras: ProblemExtras = {},
  ) {
    super(detail, status);
  }
}

/**
 * A 400 for fields. Each message follows its field's name ("is required"), and must not repeat a
 * secret value.
 */
export function invalidFields(errors: FieldError[]): Problem {
  const shown = errors.slice(0, 5).map(({ field, message }) => `${field} ${message}`);
  return new Problem(400, shown.join('; '), { errors });
}

export function invalidField(field: string, message: string): Problem {
  return invalidFields([{ field, message }]);
}
