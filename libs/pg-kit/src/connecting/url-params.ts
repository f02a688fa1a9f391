export type UrlParams = Record<string, string | undefined>;

/** A fault in a database URL. `fault` completes a sentence that begins with the URL's name. */
export class UrlError extends Error {
  constructor(readonly fault: string) {
    super(`A database URL ${fault}.`);
  }
}

export function oneOf<T extends string>(name: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new UrlError(`needs its ${name} to be one of: ${choices.join(', ')}`);
}
