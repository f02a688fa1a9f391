import { defineDiff, type Webhook } from '@auditrail/core/internal';
import { filterDiffField } from '../filtering/stored-filter';
import { maskedUrl, urlCredentials } from './webhook-url';

/** What an admin decides about a webhook, with the whole URL and the secret in the clear. */
export type WebhookSettings = Pick<
  Webhook,
  'id' | 'name' | 'url' | 'filter' | 'send_entries' | 'send_checkpoints' | 'is_active'
> & { secret: string };

export const webhookDiff = defineDiff<WebhookSettings>({
  entity: 'webhook',
  id: (webhook) => webhook.id,
  name: (webhook) => webhook.name,
  fields: [
    { field: 'name', label: 'Name', kind: 'text' },
    { field: 'url', label: 'URL', kind: 'text', value: ({ url }) => maskedUrl(url) },
    {
      field: 'url_credentials',
      label: 'URL credentials',
      kind: 'secret',
      value: ({ url }) => urlCredentials(url),
    },
    { field: 'secret', label: 'Secret', kind: 'secret' },
    filterDiffField('filter', 'Filter'),
    { field: 'send_entries', label: 'Sends entries', kind: 'boolean' },
    { field: 'send_checkpoints', label: 'Sends checkpoints', kind: 'boolean' },
    { field: 'is_active', label: 'Active', kind: 'boolean' },
  ],
});
