import 'reflect-metadata';
import { Body, Controller, Module, Patch } from '@nestjs/common';
import {
  AppModule,
  PanelDate,
  closeApp,
  createApp,
  readSettings,
  SubscriberDto,
  SubscriberRows,
  SubscribersService,
  UpdateSubscriberDto,
} from '@auditrail/api';
import { IdParam } from '@auditrail/http-kit';
import {
  Access,
  AuditDatabase,
  type AuditPrincipal,
  AuditRecorder,
  Caller,
  NotAudited,
} from '@auditrail/nest';

// The product, with one more route: the same edit by the same service, with no diff and no entry.

@Controller('unaudited/subscribers')
class UnauditedController {
  constructor(
    private readonly db: AuditDatabase,
    private readonly subscribers: SubscribersService,
  ) {}

  @Patch(':id')
  @Access('subscribers.edit')
  @NotAudited('It is the baseline.')
  update(
    @Caller() caller: AuditPrincipal,
    @IdParam() id: number,
    @Body() dto: UpdateSubscriberDto,
  ): Promise<SubscriberDto> {
    return this.db.transaction(() => this.subscribers.update(caller, id, dto));
  }
}

@Module({
  controllers: [UnauditedController],
  providers: [
    SubscribersService,
    SubscriberRows,
    PanelDate,
    {
      provide: AuditRecorder,
      useValue: { updated: (): Promise<string> => Promise.resolve('unrecorded') },
    },
  ],
})
class UnauditedModule {}

async function serve(): Promise<void> {
  Module({ imports: [UnauditedModule] })(AppModule);
  const settings = readSettings();
  const app = await createApp({
    ...settings,
    databaseUrl: settings.externalDatabase?.url ?? '',
    backgroundJobs: true,
  });
  await app.listen(0, '127.0.0.1');
  process.once('SIGTERM', () => void closeApp(app));
  console.log(`Auditrail is running at ${await app.getUrl()}`);
}

void serve();
