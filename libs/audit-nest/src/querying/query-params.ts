export * from '../filtering/query-params';
