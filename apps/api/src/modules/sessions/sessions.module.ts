import { Module } from '@nestjs/common';
import { AccountLookup } from './account-lookup';
import { Impersonations } from './impersonations';
import { SessionCheck } from './session-check';
import { SessionStore } from './session-store';
import { SessionTokens } from './session-tokens';

const PROVIDERS = [AccountLookup, Impersonations, SessionCheck, SessionStore, SessionTokens];

/**
 * Checks whom a token belongs to and whether it is still valid. Signing in and out is in `auth`.
 */
@Module({ providers: PROVIDERS, exports: PROVIDERS })
export class SessionsModule {}
