import { canonicalJson, type EntryRecord, type ItemRecord } from '@auditrail/core/internal';
import { openNote, ProofError, type VerifierKey } from '@auditrail/core/proofs';

export const BUNDLE_FORMAT = 'auditrail-bundle';
export const BUNDLE_VERSION = 1;

/** A checkpoint starts with the log's origin, so neither kind of note passes for the other. */
const MANIFEST_HEADING = 'Auditrail bundle manifest v1\n';

export interface HeaderLine {
  format: typeof BUNDLE_FORMAT;
  version: number;
  checkpoint: string;
}

export interface EntryLine {
  entry: EntryRecord;
  index: number;
  proof: string[];
}

/** The items of a bulk entry follow it. */
export interface ItemLine {
  item: ItemRecord;
}

export interface ManifestLine {
  /** A signed note of `manifestBody`. */
  manifest: string;
}

export interface Manifest {
  created_at: string;
  /** The parameters as they were given. */
  filter: object;
  /** The time range that the parameters stood for; `to` is exclusive. */
  from: string | null;
  to: string | null;
  scopes: 'all' | readonly number[];
  /** The id of the export's own entry. */
  before_id: string;
  count: number;
  /** Matching entries that are left out because the checkpoint doesn't cover them. */
  unsealed: number;
  /** Hex SHA-256 of all the lines before the manifest's. */
  digest: string;
  checkpoint: string;
}

export function bundleLine(line: HeaderLine | EntryLine | ItemLine | ManifestLine): string {
  return `${JSON.stringify(line)}\n`;
}

export function manifestBody(manifest: Manifest): string {
  // A note may hold no control characters, and JSON leaves these as they are.
  const escape = (char: string): string => `\\u00${char.charCodeAt(0).toString(16)}`;
  return `${MANIFEST_HEADING}${canonicalJson(manifest).replace(/\p{Cc}/gu, escape)}\n`;
}

export function openManifest(note: string, key: VerifierKey): Manifest {
  const body = openNote(note, key);
  if (!body.startsWith(MANIFEST_HEADING)) throw new ProofError('is some other signed note');
  return JSON.parse(body.slice(MANIFEST_HEADING.length)) as Manifest;
}
