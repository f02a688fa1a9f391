import { Global, Module } from '@nestjs/common';
import { ApiKeysModule } from './api-keys/api-keys.module';
import { AuthModule } from './auth/auth.module';
import { PermissionGroupsModule } from './permission-groups/permission-groups.module';
import { ResellerTreeModule } from './reseller-tree/reseller-tree.module';
import { ResellersModule } from './resellers/resellers.module';
import { SessionsModule } from './sessions/sessions.module';
import { SettingsModule } from './settings/settings.module';
import { UsersModule } from './users/users.module';

const MODULES = [
  SettingsModule,
  ResellerTreeModule,
  SessionsModule,
  PermissionGroupsModule,
  ResellersModule,
  UsersModule,
  ApiKeysModule,
  AuthModule,
];

/** Who people are and what they may do. Global, since every other module builds on it. */
@Global()
@Module({ imports: MODULES, exports: MODULES })
export class IdentityModule {}
