export * from '../filtering/predicate.sql';
