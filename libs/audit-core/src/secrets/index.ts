export { type CopyMasker, copyMasker } from './mask-copies';
export { hide, maskParams, maskSecrets, maskText, secretMembers } from './mask-secrets';
export { looksSecret } from './secret-names';
