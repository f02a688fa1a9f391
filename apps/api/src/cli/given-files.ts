import { stat } from 'node:fs/promises';
import { ProofError } from '@auditrail/core/proofs';
import { errorCode } from '@auditrail/http-kit';
import { savedText } from '@auditrail/nest/commands';
import { OperatorError } from '../platform/operator-error';

export async function requireFile(path: string): Promise<void> {
  const found = await stat(path).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error;
    throw new OperatorError(`There is no file ${path}.`);
  });
  if (found.isDirectory()) throw new OperatorError(`${path} is a folder, not a file.`);
}

/** A file's text or, if it is a saved answer of the API, that member of it. */
export async function textOrMember(path: string, member: string): Promise<string> {
  await requireFile(path);
  const text = await savedText(path);
  if (!text.startsWith('{')) return text;
  try {
    const value = (JSON.parse(text) as Record<string, unknown>)[member];
    if (typeof value === 'string') return value;
  } catch {
    // The parser's message would quote the file, which may be keys.json.
  }
  throw new OperatorError(`${path} is not JSON with a "${member}" member.`);
}

/** Runs `read`, making a whole sentence of what it finds wrong with `subject`. */
export async function about<T>(subject: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof ProofError ? new OperatorError(`${subject} ${error.message}.`) : error;
  }
}
