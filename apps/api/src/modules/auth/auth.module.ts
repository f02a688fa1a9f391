import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthController } from './auth.controller';
import { AccountRecovery } from './credentials/account-recovery';
import { CredentialsController } from './credentials/credentials.controller';
import { CredentialsService } from './credentials/credentials.service';
import { FirstAdmin } from './first-admin';
import { AccountPace } from './lockouts/account-pace';
import { Lockout } from './lockouts/lockout.entity';
import { LockoutsController } from './lockouts/lockouts.controller';
import { LockoutsService } from './lockouts/lockouts.service';
import { PanelPolicy } from './panel-policy';
import { CodePrompts } from './sign-in/code-prompts';
import { FailureLog } from './sign-in/failure-log';
import { GuessGate } from './sign-in/guess-gate';
import { SignInCleanup } from './sign-in/sign-in-cleanup';
import { LoginService } from './sign-in/login.service';
import { SecondFactor } from './sign-in/second-factor';
import { UnknownNames } from './sign-in/unknown-names';
import { UnreadableLogins } from './sign-in/unreadable-logins';
import { SessionsService } from './signed-in/sessions.service';

@Module({
  imports: [TypeOrmModule.forFeature([Lockout])],
  controllers: [AuthController, CredentialsController, LockoutsController],
  providers: [
    AccountPace,
    AccountRecovery,
    CodePrompts,
    CredentialsService,
    FailureLog,
    FirstAdmin,
    GuessGate,
    SignInCleanup,
    LockoutsService,
    LoginService,
    PanelPolicy,
    SecondFactor,
    SessionsService,
    UnknownNames,
    UnreadableLogins,
  ],
  exports: [CredentialsService, FailureLog, LockoutsService, LoginService, SessionsService],
})
export class AuthModule {}
