const NAMED_IDS = 20;

/** The wording of each fault. It follows "Entry 7:" or "Entries 7, 8:". */
const FAULTS = {
  altered: 'changed after sealing',
  deleted: 'deleted after sealing',
  repeated: 'stored or sealed more than once',
  stamp: 'forged or edited (the stamp does not match)',
  version: "couldn't check, since the leaf version is from a newer release or was edited",
  items: 'bulk items changed, added or removed',
  derived: 'search columns changed',
  unqueued: 'neither sealed nor waiting to be sealed',
  missing: 'deleted before sealing',
  unreadable: 'not readable from the database',
  rejected: 'refused by the sealer, and not in the signed log',
  stray: 'given bulk items that were never recorded',
};

export type Fault = keyof typeof FAULTS;

/** For a name that comes from the database, and so may be anything. */
export function asFault(name: string | null): Fault {
  return name !== null && Object.hasOwn(FAULTS, name) ? (name as Fault) : 'rejected';
}

/** Whether a finding says only that entries have a leaf version that this release doesn't know. */
export function couldNotCheck(sentence: string): boolean {
  return sentence.endsWith(`${FAULTS.version}.`);
}

/** What is wrong with the log, in plain words and in bounded memory. */
export class Findings {
  private readonly general = new Set<string>();
  private readonly byFault = new Map<Fault, { count: number; ids: string[] }>();

  get isEmpty(): boolean {
    return this.general.size + this.byFault.size === 0;
  }

  add(sentence: string): void {
    this.general.add(sentence);
  }

  addEntry(fault: Fault, id: string): void {
    const found = this.byFault.get(fault) ?? { count: 0, ids: [] };
    if (found.count++ < NAMED_IDS) found.ids.push(id);
    this.byFault.set(fault, found);
  }

  sentences(): string[] {
    const aboutEntries = [...this.byFault].map(([fault, { count, ids }]) => {
      const more = count > ids.length ? ` and ${count - ids.length} more` : '';
      return `${count === 1 ? 'Entry' : 'Entries'} ${ids.join(', ')}${more}: ${FAULTS[fault]}.`;
    });
    return [...aboutEntries, ...this.general];
  }
}
