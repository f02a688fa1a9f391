export { noteRollback } from './feed-cursors';
export { Webhooks } from './webhooks';
