export * from '../filtering/stored-filter';
