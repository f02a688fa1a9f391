import { createHash, type Hash } from 'node:crypto';
import { isLaterLeafVersion, itemLine, leafText } from '@auditrail/core/internal';
import { openCheckpoint, ProofError, verifyInclusion } from '@auditrail/core/proofs';
import type { TreeHead, VerifierKey } from '@auditrail/core/proofs';
import { hashLeafText } from '../recording/stamp';
import { HASHER } from '../sealing/tree/stored-tree';
import { BUNDLE_FORMAT, BUNDLE_VERSION, type Manifest, openManifest } from './bundle-format';
import type { EntryLine, HeaderLine, ItemLine, ManifestLine } from './bundle-format';

const NAMED_FINDINGS = 20;

type AnyLine = Partial<HeaderLine & EntryLine & ItemLine & ManifestLine>;

export interface BundleReport {
  /** In plain words; empty if the bundle is intact. */
  findings: string[];
  /** Present only if the manifest's signature is valid. */
  manifest?: Manifest;
}

/**
 * Checks a bundle's lines, given without their line ends, in flat memory. Throws a `ProofError`
 * for what is no bundle at all, or is of a version that this release can't check.
 */
export async function checkBundle(
  lines: AsyncIterable<string> | Iterable<string>,
  key: VerifierKey,
): Promise<BundleReport> {
  const check = new BundleCheck(key);
  for await (const line of lines) check.read(line);
  return check.finish();
}

class BundleCheck {
  private readonly findings: string[] = [];
  private unnamed = 0;
  private readonly digest = createHash('sha256');
  private lineNumber = 0;
  private count = 0;
  private recognised = false;
  private header?: HeaderLine;
  private tree?: TreeHead;
  private bulk?: { line: number; expected: string; digest: Hash };
  private ended = false;
  private manifest?: Manifest;

  constructor(private readonly key: VerifierKey) {}

  read(text: string): void {
    this.lineNumber += 1;
    if (text.trim() === '') return;
    if (this.ended) return this.fault('comes after the manifest');
    const line = parse(text);
    if (line.format === BUNDLE_FORMAT && line.version !== BUNDLE_VERSION && !this.recognised) {
      throw new ProofError('is a bundle of another version, which needs a newer release');
    }
    if (isLaterLeafVersion(line.entry?.v)) {
      throw new ProofError(
        `has an entry of leaf version ${line.entry?.v} on line ${this.lineNumber}, which needs a newer release`,
      );
    }
    if (line.format === BUNDLE_FORMAT || line.proof || line.manifest) this.recognised = true;
    if (!line.item) this.endItems();
    if (!line.manifest) this.digest.update(`${text}\n`);
    try {
      if (line.entry) this.readEntry(line as EntryLine);
      else if (line.item && this.bulk) this.bulk.digest.update(itemLine(line.item));
      else if (line.manifest) this.readManifest(line.manifest);
      else if (line.format && !this.header) this.readHeader(line as HeaderLine);
      else this.fault('is damaged, or does not belong here');
    } catch (error) {
      const subject = line.manifest ? 'a manifest' : 'a checkpoint';
      this.fault(
        error instanceof ProofError ? `has ${subject} that ${error.message}` : 'is damaged',
      );
    }
  }

  finish(): BundleReport {
    if (!this.recognised) throw new ProofError('is not an Auditrail evidence bundle');
    const { findings, manifest } = this;
    if (this.unnamed > 0) findings.push(`${this.unnamed} more lines are wrong.`);
    if (!this.header) findings.push('The header line is missing.');
    if (!this.ended) findings.push('The manifest is missing: the bundle is cut short.');
    if (manifest && manifest.count !== this.count) {
      findings.push(
        `The bundle has ${this.count} entries, but its manifest says ${manifest.count}.`,
      );
    }
    if (manifest && manifest.digest !== this.digest.digest('hex')) {
      findings.push("The lines do not match the manifest's digest: some were changed or removed.");
    }
    if (manifest && this.header && manifest.checkpoint !== this.header.checkpoint) {
      findings.push('The header and the manifest name different checkpoints.');
    }
    return { findings, manifest };
  }

  private readHeader(header: HeaderLine): void {
    this.header = header;
    if (!header.checkpoint.includes('—')) {
      this.fault(
        'has lost its dash, as when saved in a code page: use the file as it was downloaded',
      );
    }
    this.tree = openCheckpoint(header.checkpoint, this.key);
  }

  private readEntry({ entry, index, proof }: EntryLine): void {
    this.count += 1;
    if (entry.items_digest) {
      const expected = entry.items_digest;
      this.bulk = { line: this.lineNumber, expected, digest: createHash('sha256') };
    }
    // Without a checkpoint, which is a finding already, no proof can be judged.
    if (!this.tree) return;
    const hashes = proof.map((hash) => Buffer.from(hash, 'base64'));
    if (verifyInclusion(HASHER, { index, hash: hashLeafText(leafText(entry)) }, hashes, this.tree))
      return;
    const name = /^\d{1,19}$/.test(entry.id) ? `entry ${entry.id}` : 'an entry';
    this.fault(`has ${name} with values that are not the ones sealed`);
  }

  private endItems(): void {
    if (this.bulk && this.bulk.digest.digest('hex') !== this.bulk.expected) {
      this.fault('has an entry whose bulk items were changed, added or removed', this.bulk.line);
    }
    this.bulk = undefined;
  }

  private readManifest(note: string): void {
    this.ended = true;
    this.manifest = openManifest(note, this.key);
  }

  private fault(what: string, line = this.lineNumber): void {
    if (this.findings.length < NAMED_FINDINGS) this.findings.push(`Line ${line} ${what}.`);
    else this.unnamed += 1;
  }
}

function parse(text: string): AnyLine {
  try {
    const line = (JSON.parse(text) ?? {}) as AnyLine;
    // The digest doesn't cover the manifest's own line, so that line may hold nothing else.
    const padded = line.manifest && text !== JSON.stringify({ manifest: line.manifest });
    return padded ? {} : line;
  } catch {
    return {};
  }
}
