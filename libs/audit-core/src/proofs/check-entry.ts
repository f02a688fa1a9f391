import { bytesToUtf8 } from '@noble/hashes/utils';
import { canonicalJson } from '../entries/canonical-json';
import { type AuditEntry, ENTRY_FIELDS, UNSHOWN_FIELDS } from '../entries/entry-fields';
import { isLaterLeafVersion } from '../entries/leaf';
import type { ProofResponse } from '../reading/oversight';
import { fromBase64 } from './bytes';
import { openCheckpoint } from './checkpoint';
import { treeHasher } from './hasher';
import { parseVerifierKey, ProofError } from './signed-note';
import { verifyInclusion } from './verify-proof';

/** What a leaf has beyond the entry that the API shows. */
const UNSHOWN = ['v', ...Object.keys(UNSHOWN_FIELDS)];

export type EntryVerdict =
  | { holds: true; index: number; size: number }
  | {
      holds: false;
      reason: string;
      /** The entry is from a later release, so this code can tell neither way. */
      unchecked?: true;
    };

/** Whether exactly these values are in a log that the key has signed. Never throws. */
export function checkEntryProof(
  entry: AuditEntry,
  response: ProofResponse,
  verifierKey: string,
): EntryVerdict {
  let subject = 'The verifier key';
  try {
    const key = parseVerifierKey(verifierKey);
    subject = 'The checkpoint';
    const tree = openCheckpoint(response.checkpoint, key);
    subject = 'The proof';
    const hasher = treeHasher();
    const leaf = decode(response.leaf);
    const place = { index: response.index, hash: hasher.leaf(leaf) };
    if (!verifyInclusion(hasher, place, response.proof.map(decode), tree)) {
      return { holds: false, reason: 'The stored entry is not the one that was sealed.' };
    }
    const record = JSON.parse(bytesToUtf8(leaf)) as Record<string, unknown>;
    if (isLaterLeafVersion(record.v)) {
      const reason = `Couldn't check: a leaf of version ${Number(record.v)} needs a newer release.`;
      return { holds: false, reason, unchecked: true };
    }
    const differing = differingFields(entry, record);
    if (differing.length === 0) return { holds: true, index: response.index, size: tree.size };
    return { holds: false, reason: `The sealed entry differs in: ${differing.join(', ')}.` };
  } catch (error) {
    const fault = error instanceof ProofError ? error.message : 'is malformed';
    return { holds: false, reason: `${subject} ${fault}.` };
  }
}

/** A field that the leaf's version lacks must be empty, or it would be shown as if it were sealed. */
function differingFields(entry: AuditEntry, record: object): string[] {
  const [shown, sealed] = [new Map(Object.entries(entry)), new Map(Object.entries(record))];
  return [...new Set([...sealed.keys(), ...Object.keys(ENTRY_FIELDS)])]
    .filter((field) => !UNSHOWN.includes(field))
    .filter((field) => canonicalJson(sealed.get(field)) !== canonicalJson(shown.get(field)));
}

function decode(text: string): Uint8Array {
  const bytes = fromBase64(text);
  if (!bytes) throw new ProofError('is not in base64');
  return bytes;
}
