import type { Outcome } from '@auditrail/core/internal';
import { asName, NO_VALUE, synonyms } from './csv-cells';
import type { CellOptions } from './file-rows';
import { BadCell } from './import-error';

const OUTCOMES = synonyms<Outcome>({
  success:
    'success succeeded successful ok done complete completed passed allowed accepted granted true yes',
  failure:
    'failure failed fail error errored unsuccessful not_ok timeout timed_out aborted false no',
  denied:
    'denied deny forbidden unauthorized unauthorised access_denied permission_denied blocked rejected refused',
});
/** In a Status column, these words describe the record and not the action's outcome. */
const RECORD_STATES = new Set(
  'active inactive enabled disabled suspended expired open closed new draft paid unpaid archived online offline'.split(
    ' ',
  ),
);

/** A word that the operator has explained, a usual one, or an HTTP status. */
function outcomeOf(cell: string, { outcomes }: CellOptions): Outcome | undefined {
  return outcomes?.get(cell.toLowerCase()) ?? usualOutcome(cell) ?? failureWithCause(cell);
}

/** Such as "Failed: wrong password". What follows "OK" could take it back, so that stays a fault. */
function failureWithCause(cell: string): Outcome | undefined {
  const outcome = usualOutcome(cell.split(/:| [(-]/, 1)[0] ?? '');
  return outcome === 'success' ? undefined : outcome;
}

function usualOutcome(cell: string): Outcome | undefined {
  const status = /^([2-5]\d\d)(?: [a-z ]+)?$/i.exec(cell)?.[1];
  if (!status)
    return OUTCOMES.get(asName(cell.toLowerCase()) ?? '') ?? OUTCOMES.get(asName(cell) ?? '');
  if (status === '401' || status === '403') return 'denied';
  return status < '400' ? 'success' : 'failure';
}

export function readOutcome(cell: string, options: CellOptions): Outcome | undefined {
  const outcome = outcomeOf(cell, options);
  if (outcome || NO_VALUE.test(cell)) return outcome;
  throw new BadCell('must be success, failure or denied');
}

export function readStatus(cell: string, options: CellOptions): Outcome | undefined {
  const outcome = outcomeOf(cell, options);
  if (outcome || NO_VALUE.test(cell) || RECORD_STATES.has(cell.toLowerCase())) return outcome;
  throw new BadCell(
    "is not success, failure or denied. Say which with --outcome WORD=OUTCOME, or if this column isn't the outcome, rename it to leave it out",
  );
}
