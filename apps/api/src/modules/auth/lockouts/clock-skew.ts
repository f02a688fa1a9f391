const SKEW_MS = 5 * 60_000;

/**
 * The latest time that another node's clock may show at `now`. Sign-in state that is dated later
 * was written by a clock that has been set back since, and is not believed.
 */
export function latestCredible(now: Date): Date {
  return new Date(now.getTime() + SKEW_MS);
}
