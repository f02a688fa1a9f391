import { Body, Controller, Get, Header, Patch } from '@nestjs/common';
import { ApiOkResponse, ApiProduces } from '@nestjs/swagger';
import { Access, Audited, Serves } from '@auditrail/nest';
import { nginxDenyInclude } from './address-rules';
import { SettingsDto, UpdateSettingsDto } from './settings.dto';
import { SettingsService } from './settings.service';

@Controller('settings')
@Serves('settings')
@Access('admin')
export class SettingsController {
  constructor(private readonly settings: SettingsService) {}

  @Get()
  @ApiOkResponse({ type: SettingsDto })
  get(): Promise<SettingsDto> {
    return this.settings.stored();
  }

  @Patch()
  @Audited({ action: 'update', entity: 'settings' })
  @ApiOkResponse({ type: SettingsDto })
  update(@Body() dto: UpdateSettingsDto): Promise<SettingsDto> {
    return this.settings.update(dto);
  }

  @Get('denylist.conf')
  @Header('Content-Type', 'text/plain; charset=utf-8')
  @Header('Content-Disposition', 'attachment; filename="denylist.conf"')
  @ApiProduces('text/plain')
  @ApiOkResponse({ type: String, description: 'The deny-list as an nginx include.' })
  async denylist(): Promise<string> {
    return nginxDenyInclude(await this.settings.stored());
  }
}
