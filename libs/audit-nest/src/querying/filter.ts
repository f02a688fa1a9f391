export type { EntryFilter } from '../filtering/entry-filter';
