import { CELL_ORIGIN, ROLL_UPS, type RollUp } from './roll-ups';

/** The start of the cell that holds `time`. */
function cellOf(time: string, spanMinutes: string | number): string {
  return `date_bin(${spanMinutes} * interval '1 minute', ${time}, '${CELL_ORIGIN}')`;
}

/** Counts `entries`, rows with the columns of `audit_logs`, in a roll-up's cells of every length. */
export function cellsOf(entries: string, { columns, spans }: RollUp): string {
  const key = columns.join(', ');
  return `
    SELECT span, ${cellOf('cell', 'span')} AS bucket, ${key},
           sum(count)::bigint AS count, min(first_at) AS first_at, max(last_at) AS last_at
    FROM (SELECT ${cellOf('created_at', spans.at(-1) ?? 0)} AS cell, ${key},
                 count(*) AS count, min(created_at) AS first_at, max(created_at) AS last_at
          FROM ${entries} GROUP BY cell, ${key}) shortest,
         unnest(ARRAY[${spans.join(', ')}]) AS span
    GROUP BY span, bucket, ${key}`;
}

const COLUMNS = [...new Set(ROLL_UPS.flatMap(({ columns }) => columns))].join(', ');

function addTo(rollUp: RollUp): string {
  const key = `span, bucket, ${rollUp.columns.join(', ')}`;
  return `${rollUp.table}_added AS (
    INSERT INTO ${rollUp.table} AS c (${key}, count, first_at, last_at)
    ${cellsOf('batch', rollUp)} ORDER BY span, bucket
    ON CONFLICT (${key}) DO UPDATE SET count = c.count + excluded.count,
      first_at = least(c.first_at, excluded.first_at), last_at = greatest(c.last_at, excluded.last_at))`;
}

/** Adds the entries from log index $1 up to $2 to every roll-up. */
export const ROLL_UP_SQL = `
  WITH batch AS (
    SELECT created_at, ${COLUMNS} FROM audit_logs
    WHERE id = ANY(ARRAY(SELECT entry_id FROM audit_leaves WHERE log_index >= $1 AND log_index < $2))),
  ${ROLL_UPS.map(addTo).join(', ')}
  SELECT`;
