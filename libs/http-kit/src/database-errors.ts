const READ_ONLY = '25006';
// SQLSTATEs disk_full and io_error.
const OUT_OF_SPACE = ['53100', '58030'];
// SQLSTATEs for a lost connection (08), a lack of resources (53), a shutdown or cancel (57) and the
// server's time limits, and Node's codes for network failures.
const UNAVAILABLE_CODES =
  /^(08...|53...|57...|25P04|55P03|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH)$/;
// Failures for which pg and TypeORM give only a message, without a code.
const UNAVAILABLE_MESSAGES =
  /Connection terminated|timeout exceeded when trying to connect|timeout expired/;
const ENDED_MESSAGES = /not queryable|[Qq]uery runner (was )?already released/;
const IDLE_TOO_LONG = '25P03';

/** The SQLSTATE or system code of an error from pg or TypeORM. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function isReadOnly(error: unknown): boolean {
  return errorCode(error) === READ_ONLY;
}

export function isOutOfSpace(error: unknown): boolean {
  return OUT_OF_SPACE.includes(errorCode(error) ?? '');
}

/** Whether the server ended the session between two statements. */
export function isSessionEnded(error: unknown): boolean {
  return errorCode(error) === IDLE_TOO_LONG || ENDED_MESSAGES.test(String(error));
}

/** Whether the fault lies in the database's state, so that the same request may succeed later. */
export function isDatabaseUnavailable(error: unknown): boolean {
  return (
    isReadOnly(error) ||
    isOutOfSpace(error) ||
    isSessionEnded(error) ||
    UNAVAILABLE_CODES.test(errorCode(error) ?? '') ||
    UNAVAILABLE_MESSAGES.test(String(error))
  );
}
