import { parseAddress } from '@auditrail/http-kit';
import type { ExternalEvent } from '../ingesting/external-event';
import { NO_VALUE } from './csv-cells';
import type { CellOptions } from './file-rows';

/** Whether an IP cell names an origin that is no address, such as a host name or "console". */
export function isOtherOrigin(text: string, { keepBadIps }: CellOptions): boolean {
  const cell = text.trim();
  // No host is called 300.1.1.1, so that is a damaged address.
  const isDamaged =
    /^\d+(?:\.\d+){3}$/.test(cell) && cell.split('.').some((part) => Number(part) > 255);
  return parseAddress(cell) === null && !NO_VALUE.test(cell) && (keepBadIps || !isDamaged);
}

/** An entry's address can only be an address, so a host name goes into the description. */
export function withOrigin(event: ExternalEvent, origin: string): ExternalEvent {
  return { ...event, description: `${event.description} (from ${origin.trim()})`.trimStart() };
}
