import { STATUS_CODES } from 'node:http';
import { Catch, HttpException, Logger } from '@nestjs/common';
import type { ArgumentsHost, ExceptionFilter } from '@nestjs/common';
import { errorCode, isDatabaseUnavailable } from './database-errors';
import { Problem } from './problem';
import { addBearerChallenge, rawResponse } from './raw-http';

@Catch()
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger('Http');

  catch(error: unknown, host: ArgumentsHost): void {
    const problem = toProblem(error);
    const status = problem.getStatus();
    // Only the stack: a database error's other properties hold the query's values.
    if (status === 500) this.logger.error(error instanceof Error ? error.stack : String(error));

    const response = rawResponse(host.switchToHttp().getResponse());
    if (response.headersSent) {
      // Too late for a status. A broken connection can't be mistaken for a whole answer.
      response.destroy();
      return;
    }
    const { errors, retryAfterSeconds } = problem.extras;
    const title = STATUS_CODES[status];
    const body = JSON.stringify({
      type: 'about:blank',
      title,
      status,
      detail: problem.message,
      errors,
    });
    response.removeHeader('Content-Disposition');
    if (status === 401) addBearerChallenge(response);
    response.writeHead(status, {
      'Content-Type': 'application/problem+json; charset=utf-8',
      'Content-Length': Buffer.byteLength(body),
      ...(retryAfterSeconds !== undefined && { 'Retry-After': retryAfterSeconds }),
    });
    response.end(body);
  }
}

function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof HttpException) return new Problem(error.getStatus(), error.message);
  if (isDatabaseUnavailable(error)) {
    return new Problem(503, 'The database is unavailable. Try again shortly.', {
      retryAfterSeconds: 2,
    });
  }
  if (errorCode(error) === '40P01') {
    return new Problem(409, 'This collided with another change and was not saved. Try again.');
  }
  // Body parsers mark the client's faults this way.
  const status = (error as { statusCode?: number } | null)?.statusCode ?? 500;
  if (status >= 400 && status < 500) return new Problem(status, (error as Error).message);
  return new Problem(500, 'The request failed on the server. Its log has the cause.');
}
