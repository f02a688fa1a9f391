/** An expression that makes the open transaction's commit wait for the disk, if it wouldn't. */
export const DURABLE_COMMIT = `CASE WHEN current_setting('synchronous_commit') = 'off'
  THEN set_config('synchronous_commit', 'on', true) END`;
