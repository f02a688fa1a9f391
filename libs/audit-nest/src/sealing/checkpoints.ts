import { Inject, Injectable, Logger } from '@nestjs/common';
import {
  checkpointBody,
  type CheckpointResponse,
  formatVerifierKey,
  openCheckpoint,
  ProofError,
  type TreeHead,
} from '@auditrail/core/proofs';
import type { Select } from '@auditrail/pg-kit';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import { AuditKeys } from '../keys/audit-keys';
import { LogSigner } from '../keys/log-signer';
import { AuditDatabase } from '../storage/audit-database';
import { SavedCheckpoint } from './saved-checkpoint';
import { BrokenTree } from './tree/stored-tree';
import { readHead, requireExtension } from './tree/tree-head';
import { NOT_CHECKED, startedWithoutCheckpoint } from './unchecked';

interface Signed extends TreeHead {
  text: string;
}

/**
 * The only code that signs tree heads. It signs a head only once that is committed and is proved
 * to extend the last one signed here, and saves the checkpoint before anyone sees it. So no crash,
 * and nothing done to the database, gets two conflicting trees signed.
 */
@Injectable()
export class Checkpoints {
  readonly signer: LogSigner;
  /** The size of the tree that this node took on trust, for want of a saved checkpoint. */
  sizeTakenOnTrust?: number;
  private readonly saved: SavedCheckpoint;
  private readonly select: Select = (sql, values) => this.db.rows(sql, values);
  private last?: Signed;
  private evidence?: { text: string; path: string };

  constructor(
    private readonly db: AuditDatabase,
    private readonly keys: AuditKeys,
    @Inject(AUDIT_OPTIONS) options: AuditOptions,
  ) {
    this.signer = new LogSigner(keys);
    this.saved = new SavedCheckpoint(options.dataDir);
  }

  /**
   * The checkpoint of all that is sealed; if the tree is broken, the last that was signed here.
   * It may be called in a transaction, but not in one that has sealed.
   */
  async latest(): Promise<CheckpointResponse> {
    const { text, size } = await this.advance().catch((error: unknown) => {
      if (error instanceof BrokenTree && this.last) return this.last;
      throw error;
    });
    return { checkpoint: text, verifier_key: formatVerifierKey(this.signer.key), size };
  }

  /** Signs and saves the committed head if it is new. Throws `BrokenTree` if it can't be trusted. */
  async advance(): Promise<Signed> {
    for (;;) {
      const { head, lastSigned } = await this.check();
      if (lastSigned?.size === head.size) return lastSigned;
      // If another call has signed a head meanwhile, this one wasn't checked against it: try again.
      const signed = await this.inTurn(() =>
        this.last === lastSigned ? this.sign(head) : undefined,
      );
      if (signed) return signed;
    }
  }

  /** The committed head, which extends all that was signed here. Throws `BrokenTree` if not. */
  async trustedHead(): Promise<TreeHead> {
    return (await this.check()).head;
  }

  private async check(): Promise<{ head: TreeHead; lastSigned?: Signed }> {
    // Taken before the head, so that a log that is only growing never seems behind.
    const lastSigned =
      this.last ?? (await this.inTurn(async () => (this.last ??= await this.load())));
    try {
      const head = await readHead(this.select, this.keys);
      if (lastSigned) await requireExtension(this.select, lastSigned, head);
      this.sizeTakenOnTrust ??= lastSigned ? 0 : this.takeOnTrust(head);
      return { head, lastSigned };
    } catch (error) {
      if (!(error instanceof BrokenTree) || !lastSigned) throw error;
      const path = await this.keepAsEvidence(lastSigned.text);
      throw new BrokenTree(`${error.message} The last checkpoint is kept as evidence in ${path}.`);
    }
  }

  private takeOnTrust({ size }: TreeHead): number {
    if (size > 0) new Logger('Integrity').warn(NOT_CHECKED + startedWithoutCheckpoint(size));
    return size;
  }

  private async sign(head: TreeHead): Promise<Signed> {
    const text = this.signer.note(checkpointBody(this.keys.origin, head));
    // A command on the same data directory may have saved a later one.
    if (((await this.saved.size()) ?? -1) < head.size) await this.saved.write(text);
    return (this.last = { ...head, text });
  }

  private async load(): Promise<Signed | undefined> {
    const text = await this.saved.read();
    try {
      return text === null ? undefined : { ...openCheckpoint(text, this.signer.key), text };
    } catch (error) {
      if (!(error instanceof ProofError)) throw error;
      throw new BrokenTree(`The saved checkpoint ${this.saved.path} ${error.message}.`);
    }
  }

  private async keepAsEvidence(text: string): Promise<string> {
    if (this.evidence?.text !== text) {
      this.evidence = { text, path: await this.saved.keepAsEvidence(text) };
    }
    return this.evidence.path;
  }

  private turn: Promise<unknown> = Promise.resolve();

  /**
   * Runs calls one at a time. `work` must not wait for a pool connection, since the callers that
   * are queued behind it may hold them all.
   */
  private inTurn<T>(work: () => Promise<T> | T): Promise<T> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }
}
