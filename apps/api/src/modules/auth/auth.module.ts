import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthController } from './auth.controller';
import { AccountRecovery } from './credentials/account-recovery';
import { CredentialsController } from './credentials/credentials.controller';
import { CredentialsService } from './credentials/credentials.service';
import { SecondFactor } from './credentials/second-factor';
import { FirstAdmin } from './first-admin';
import { AccountPace } from './lockouts/account-pace';
import { Lockout } from './lockouts/lockout.entity';
import { LockoutsController } from './lockouts/lockouts.controller';
import { LockoutsService } from './lockouts/lockouts.service';
import { PanelPolicy } from './panel-policy';
import { Accounts } from './sessions/accounts';
import { Impersonations } from './sessions/impersonations';
import { SessionCheck } from './sessions/session-check';
import { SessionStore } from './sessions/session-store';
import { SessionTokens } from './sessions/session-tokens';
import { SessionsService } from './sessions/sessions.service';
import { CodePrompts } from './sign-in/code-prompts';
import { FailureLog } from './sign-in/failure-log';
import { GuessGate } from './sign-in/guess-gate';
import { Housekeeping } from './sign-in/housekeeping';
import { LoginService } from './sign-in/login.service';
import { UnknownNames } from './sign-in/unknown-names';
import { UnreadableLogins } from './sign-in/unreadable-logins';

@Module({
  imports: [TypeOrmModule.forFeature([Lockout])],
  controllers: [AuthController, CredentialsController, LockoutsController],
  providers: [
    AccountPace,
    AccountRecovery,
    Accounts,
    CodePrompts,
    CredentialsService,
    FailureLog,
    FirstAdmin,
    GuessGate,
    Housekeeping,
    Impersonations,
    LockoutsService,
    LoginService,
    PanelPolicy,
    SecondFactor,
    SessionCheck,
    SessionStore,
    SessionsService,
    SessionTokens,
    UnknownNames,
    UnreadableLogins,
  ],
  exports: [
    Accounts,
    CredentialsService,
    FailureLog,
    Impersonations,
    LockoutsService,
    LoginService,
    SessionsService,
    SessionTokens,
  ],
})
export class AuthModule {}
