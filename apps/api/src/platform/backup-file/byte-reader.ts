const NEWLINE = 0x0a;

/** Takes lines and counted bytes from a stream. Both come back short at its end. */
export class ByteReader {
  private held: Buffer = Buffer.alloc(0);
  private readonly chunks: AsyncIterator<Buffer>;

  constructor(stream: AsyncIterable<Buffer>) {
    this.chunks = stream[Symbol.asyncIterator]();
  }

  /** With its newline, or `longest` bytes without one. */
  async line(longest: number): Promise<Buffer> {
    await this.fill(longest);
    return this.take(this.held.subarray(0, longest).indexOf(NEWLINE) + 1 || longest);
  }

  async take(length: number): Promise<Buffer> {
    await this.fill(length);
    const bytes = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    return bytes;
  }

  private async fill(length: number): Promise<void> {
    const parts = [this.held];
    for (let size = this.held.length; size < length;) {
      const next = await this.chunks.next();
      if (next.done) break;
      parts.push(next.value);
      size += next.value.length;
    }
    if (parts.length > 1) this.held = Buffer.concat(parts);
  }
}
