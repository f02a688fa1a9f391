import { Command } from 'commander';
import { VERSION } from '../platform/version';
import { backupCommand } from './backup';
import { doctorCommand } from './doctor';
import { importCommand } from './import';
import { openApiCommand } from './openapi';
import { resetPasswordCommand } from './reset-password';
import { restoreCommand } from './restore';
import { serveCommand } from './serve';
import { verifyCommand } from './verify';
import { verifyBundleCommand } from './verify-bundle';

// Not commander's 1, which from `verify` means that the log was tampered with.
const WRONG_USAGE = 2;

export function program(): Command {
  const root = new Command('auditrail')
    .description("A complete, exact and provable audit log for an internet provider's back office")
    .version(VERSION);
  const commands = [
    serveCommand(),
    resetPasswordCommand(),
    verifyCommand(),
    verifyBundleCommand(),
    backupCommand(),
    restoreCommand(),
    importCommand(),
    doctorCommand(),
    openApiCommand(),
  ];
  for (const command of commands) root.addCommand(command);
  for (const command of [root, ...commands]) {
    command.exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : WRONG_USAGE));
  }
  return root;
}
