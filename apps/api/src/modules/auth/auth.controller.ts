import { Body, Controller, Get, HttpCode, Post, Res } from '@nestjs/common';
import { ApiBody, ApiOkResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Access, Audited, Caller, Serves } from '@auditrail/nest';
import type { PanelPrincipal } from '../sessions/account';
import { LoginDto } from './sign-in/login-body';
import { LoginService } from './sign-in/login.service';
import { setSessionCookie } from './signed-in/session-cookie';
import { ImpersonateDto, MeDto, SignedInDto } from './signed-in/sessions.dto';
import { SessionsService } from './signed-in/sessions.service';

@Controller('auth')
@Serves('user')
export class AuthController {
  constructor(
    private readonly logins: LoginService,
    private readonly sessions: SessionsService,
  ) {}

  @Post('login')
  @HttpCode(200)
  @Access('public')
  @Audited({ action: 'login', entity: 'user', ownTransaction: true })
  @ApiBody({ type: LoginDto })
  @ApiOkResponse({ type: SignedInDto })
  async login(
    @Body() body: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInDto> {
    return withCookie(reply, await this.logins.login(body));
  }

  @Post('logout')
  @HttpCode(200)
  @Access('signed-in')
  // An impersonation's logout is its closing entry.
  @Audited({ action: 'logout', entity: 'user', varies: true })
  @ApiOkResponse({ type: Object, description: 'An empty object.' })
  async logout(
    @Caller() caller: PanelPrincipal,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    await this.sessions.logout(caller);
    setSessionCookie(reply, null);
    return {};
  }

  @Get('me')
  @Access('signed-in')
  @ApiOkResponse({ type: MeDto })
  me(@Caller() caller: PanelPrincipal): Promise<MeDto> {
    return this.sessions.me(caller);
  }

  @Post('impersonate')
  @HttpCode(200)
  @Access('admin')
  @Audited({ action: 'impersonate', entity: 'reseller' })
  @ApiOkResponse({ type: SignedInDto })
  async impersonate(
    @Caller() caller: PanelPrincipal,
    @Body() dto: ImpersonateDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInDto> {
    return withCookie(reply, await this.sessions.impersonate(caller, dto.reseller_id));
  }

  @Post('impersonate/stop')
  @HttpCode(200)
  @Access('signed-in')
  @Audited({ action: 'impersonate', entity: 'reseller' })
  @ApiOkResponse({ type: SignedInDto })
  async stopImpersonating(
    @Caller() caller: PanelPrincipal,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignedInDto> {
    return withCookie(reply, await this.sessions.stopImpersonating(caller));
  }
}

function withCookie(reply: FastifyReply, signedIn: SignedInDto): SignedInDto {
  setSessionCookie(reply, signedIn.token);
  return signedIn;
}
