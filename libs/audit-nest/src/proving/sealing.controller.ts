import { setTimeout as sleep } from 'node:timers/promises';
import { Get, HttpCode, Logger, Post, Query, Res } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOkResponse, ApiQuery } from '@nestjs/swagger';
import { invalidField } from '@auditrail/http-kit';
import { QueryParams } from '../filtering/query-params';
import type { AuditPrincipal } from '../host/principal';
import { EntryId } from '../querying/entry-id.decorator';
import { ViewRecorder } from '../querying/view-recorder';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { NotAudited } from '../routes/audited.decorator';
import { LogState } from '../sealing/log-state';
import { Verifier } from '../verifying/verifier';
import { Proofs } from './proofs';
import { CheckpointDto, ConsistencyDto, LogStatusDto, ProofDto } from './sealing.dto';

/** Well inside a proxy's usual timeout. */
const VERIFY_WAIT_MS = 20_000;

@AuditController()
@Access('audit.view')
export class SealingController {
  private readonly logger = new Logger('Integrity');

  constructor(
    private readonly proofs: Proofs,
    private readonly state: LogState,
    private readonly verifier: Verifier,
    private readonly views: ViewRecorder,
  ) {}

  @Get('checkpoint')
  @ApiOkResponse({ type: CheckpointDto })
  checkpoint(@Query() query: object): Promise<CheckpointDto> {
    QueryParams.none(query);
    return this.proofs.checkpoint();
  }

  @Get('consistency')
  @ApiQuery({ name: 'from', type: 'integer', description: 'The size of the older tree.' })
  @ApiQuery({ name: 'to', type: 'integer', required: false, description: 'By default the latest.' })
  @ApiOkResponse({ type: ConsistencyDto })
  async consistency(@Query() query: object): Promise<ConsistencyDto> {
    const params = new QueryParams(query, ['from', 'to']);
    const [from, to] = ['from', 'to'].map((name) =>
      params.integer(name, 0, Number.MAX_SAFE_INTEGER),
    );
    if (from === undefined) throw invalidField('from', 'is required');
    return { proof: await this.proofs.consistency(from, to) };
  }

  @Get('status')
  @ApiOkResponse({ type: LogStatusDto })
  status(@Caller() reader: AuditPrincipal, @Query() query: object): Promise<LogStatusDto> {
    QueryParams.none(query);
    return this.state.statusFor(reader);
  }

  @Post('verify')
  @HttpCode(200)
  @Access('admin')
  @NotAudited('It changes nothing; a failure is recorded as an alert')
  @ApiOkResponse({ type: LogStatusDto })
  @ApiAcceptedResponse({ type: LogStatusDto, description: 'Still running: watch `last_verified`.' })
  async verify(
    @Caller() admin: AuditPrincipal,
    @Query() query: object,
    @Res({ passthrough: true }) response: { status(code: number): unknown },
  ): Promise<LogStatusDto> {
    QueryParams.none(query);
    const run = this.verifier.verifyNow();
    if (await Promise.race([run, sleep(VERIFY_WAIT_MS, 'running', { ref: false })])) {
      run.catch((error: unknown) => this.logger.error(`Verification failed: ${String(error)}`));
      response.status(202);
    }
    return this.state.statusFor(admin);
  }

  @Get(':id/proof')
  @ApiOkResponse({ type: ProofDto })
  async proof(
    @Caller() reader: AuditPrincipal,
    @EntryId() id: string,
    @Query() query: object,
  ): Promise<ProofDto> {
    QueryParams.none(query);
    await this.views.note(reader);
    return this.proofs.inclusion(id, reader.visibleScopes);
  }
}
