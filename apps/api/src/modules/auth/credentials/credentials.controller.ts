import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { Access, Audited, Caller } from '@auditrail/nest';
import type { PanelPrincipal } from '../../sessions/account';
import {
  ChangePasswordDto,
  ConfirmPasswordDto,
  RecoveryCodesDto,
  TwoFactorCodeDto,
  TwoFactorSetupDto,
} from './credentials.dto';
import { CredentialsService } from './credentials.service';

const UPDATE = { action: 'update', entity: 'user' };
const CONFIRMED_UPDATE = { ...UPDATE, ownTransaction: true };

@Controller('auth')
@Access('signed-in')
export class CredentialsController {
  constructor(private readonly credentials: CredentialsService) {}

  @Post('password')
  @HttpCode(204)
  @Audited(CONFIRMED_UPDATE)
  changePassword(@Caller() caller: PanelPrincipal, @Body() dto: ChangePasswordDto): Promise<void> {
    return this.credentials.changePassword(caller, dto);
  }

  @Post('two-factor/setup')
  @HttpCode(200)
  @Audited(CONFIRMED_UPDATE)
  @ApiOkResponse({ type: TwoFactorSetupDto })
  setUp(
    @Caller() caller: PanelPrincipal,
    @Body() dto: ConfirmPasswordDto,
  ): Promise<TwoFactorSetupDto> {
    return this.credentials.setUpTwoFactor(caller, dto.password);
  }

  @Post('two-factor/enable')
  @HttpCode(200)
  @Audited(UPDATE)
  @ApiOkResponse({ type: RecoveryCodesDto })
  enable(
    @Caller() caller: PanelPrincipal,
    @Body() dto: TwoFactorCodeDto,
  ): Promise<RecoveryCodesDto> {
    return this.credentials.enableTwoFactor(caller, dto.code);
  }

  @Post('two-factor/recovery-codes')
  @HttpCode(200)
  @Audited(CONFIRMED_UPDATE)
  @ApiOkResponse({ type: RecoveryCodesDto })
  renewRecoveryCodes(
    @Caller() caller: PanelPrincipal,
    @Body() dto: ConfirmPasswordDto,
  ): Promise<RecoveryCodesDto> {
    return this.credentials.renewRecoveryCodes(caller, dto.password);
  }

  @Post('two-factor/disable')
  @HttpCode(204)
  @Audited(CONFIRMED_UPDATE)
  disable(@Caller() caller: PanelPrincipal, @Body() dto: ConfirmPasswordDto): Promise<void> {
    return this.credentials.disableTwoFactor(caller, dto.password);
  }
}
