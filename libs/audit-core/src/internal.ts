// For this workspace only: not part of the published package.
export * from './diff/diff-builder';
export * from './diff/field-kinds';
export * from './entries/canonical-json';
export * from './entries/clean-changes';
export * from './entries/clean-text';
export * from './entries/entry';
export * from './entries/entry-fields';
export * from './entries/leaf';
export * from './entries/redaction';
export * from './entries/search-text';
export * from './entries/shapes';
export * from './entries/tone';
export * from './reading/oversight';
export * from './reading/responses';
