import { useDebouncedValue } from '@mantine/hooks';
import { IconShield, IconShieldCheck, IconShieldX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { AuditEntry, CheckpointResponse, ProofResponse } from '@auditrail/core/internal';
import { RequestError } from '../../api/audit-client';
import { useAuditClient } from '../../api/audit-provider';
import { numberText } from '../../shared/wording';
import classes from './sheet.module.css';

const ICONS = { holds: IconShieldCheck, broken: IconShieldX, unknown: IconShield };
const MOST_WAITS = 30;

function isUnsealed(error: Error | null): boolean {
  return error instanceof RequestError && error.status === 409 && error.temporary;
}

/** Checks, in the browser, that the values on screen are the ones that were sealed. */
export function ProofState({ entry }: { entry: AuditEntry }): ReactElement {
  const client = useAuditClient();
  // Holding an arrow key down shouldn't ask for the proof of each entry passed.
  const [settledId] = useDebouncedValue(entry.id, 150);
  const {
    data: verdict,
    error,
    failureReason,
  } = useQuery({
    queryKey: [...client.key, 'proof', entry],
    queryFn: async ({ signal }) => {
      const [{ checkEntryProof }, proof, head] = await Promise.all([
        import('@auditrail/core/proofs'),
        client.json<ProofResponse>(`/${entry.id}/proof`, { signal }),
        client.json<CheckpointResponse>('/checkpoint', { signal }),
      ]);
      return checkEntryProof(entry, proof, head.verifier_key);
    },
    enabled: settledId === entry.id,
    retry: (failures, reason) => isUnsealed(reason) && failures < MOST_WAITS,
    retryDelay: 1_000,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });

  if (isUnsealed(failureReason))
    return line('unknown', 'Not sealed yet.', 'Its proof follows in a moment.');
  if (error instanceof RequestError && error.status === 409)
    return line('broken', 'No proof.', error.message);
  if (error) return line('unknown', 'The proof couldn’t be checked.', error.message);
  if (!verdict) return line('unknown', 'Checking the proof…', '');
  if (!verdict.holds && verdict.unchecked) return line('unknown', verdict.reason, '');
  if (!verdict.holds) return line('broken', 'Proof does not hold.', verdict.reason);
  return line(
    'holds',
    'Proof holds.',
    `These values are sealed as number ${numberText(verdict.index + 1)} in the signed log.`,
  );
}

function line(state: keyof typeof ICONS, verdict: string, detail: string): ReactElement {
  const Icon = ICONS[state];
  return (
    <p role="status" className={classes.proof} data-state={state}>
      <Icon size={16} aria-hidden />
      <span>
        <b>{verdict}</b> {detail}
      </span>
    </p>
  );
}
