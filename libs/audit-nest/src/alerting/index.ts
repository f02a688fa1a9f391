export { TallyPruner } from './tally-pruner';
