import { Get, Query } from '@nestjs/common';
import { ApiOkResponse, ApiProperty, ApiQuery } from '@nestjs/swagger';
import { type FeedPage, FILTER_NAMES } from '@auditrail/core/internal';
import { withAccountNames } from '../filtering/account-names';
import { parseFilter } from '../filtering/parse-filter';
import { QueryParams } from '../filtering/query-params';
import { HostPolicy } from '../host/host-policy';
import type { AuditPrincipal } from '../host/principal';
import { ApiFilter, ApiLimit } from '../querying/api-filter.decorator';
import { ClientGone } from '../querying/client-gone.decorator';
import { EntryDto } from '../querying/entry.dto';
import { ViewRecorder } from '../querying/view-recorder';
import { Access, Caller } from '../routes/access.decorator';
import { AuditController } from '../routes/audit-controller.decorator';
import { Feed } from './feed';

class FeedMetaDto {
  @ApiProperty() next_cursor!: string;
  @ApiProperty({ description: 'Ask again at once, even if this page is short.' })
  has_more!: boolean;
}

class FeedPageDto implements FeedPage {
  @ApiProperty({ type: [EntryDto] }) data!: FeedPage['data'];
  @ApiProperty() meta!: FeedMetaDto;
}

@AuditController('feed')
@Access('audit.view')
export class FeedController {
  constructor(
    private readonly feed: Feed,
    private readonly policy: HostPolicy,
    private readonly views: ViewRecorder,
  ) {}

  @Get()
  @ApiFilter()
  @ApiLimit()
  @ApiQuery({
    name: 'after',
    required: false,
    type: String,
    description: "The last page's `meta.next_cursor`, or `latest`. Without it: from the start.",
  })
  @ApiOkResponse({ type: FeedPageDto })
  async page(
    @Caller() reader: AuditPrincipal,
    @Query() query: object,
    @ClientGone() gone: AbortSignal,
  ): Promise<FeedPage> {
    const params = new QueryParams(query, [...FILTER_NAMES, 'after', 'limit']);
    const { timezone } = await this.policy.locale();
    const filter = await withAccountNames(parseFilter(params, timezone), this.policy);
    const scan = { filter, scopes: reader.visibleScopes, limit: params.limit() };
    await this.views.note(reader);
    return this.feed.page(scan, params.one('after'), gone);
  }
}
