import { Module } from '@nestjs/common';
import { AccountLookup } from './account-lookup';
import { Impersonations } from './impersonations';
import { SessionCheck } from './session-check';
import { SessionStore } from './session-store';
import { SessionTokens } from './session-tokens';

const PROVIDERS = [AccountLookup, Impersonations, SessionCheck, SessionStore, SessionTokens];

/** Whose a token is, and whether it still counts. Signing in and out is in `auth`. */
@Module({ providers: PROVIDERS, exports: PROVIDERS })
export class SessionsModule {}
