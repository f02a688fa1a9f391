import { IANAZone } from 'luxon';
import { Field, IntField, parseRange, PatchOf } from '@auditrail/http-kit';

const MAX_RANGES = 1_000;
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

function TimezoneField(): PropertyDecorator {
  return Field({
    schema: { type: String, example: 'Asia/Beirut' },
    normalise: (value) => (typeof value === 'string' ? value.trim() : value),
    // A bare offset is no zone: PostgreSQL reads its sign the other way round.
    accepts: (value) =>
      typeof value === 'string' && /^[a-z]/i.test(value) && IANAZone.isValidZone(value),
    message: 'must be an IANA time zone such as Asia/Beirut',
  });
}

function CurrencyField(): PropertyDecorator {
  return Field({
    schema: { type: String, example: 'USD' },
    normalise: (value) => (typeof value === 'string' ? value.trim().toUpperCase() : value),
    accepts: (value) => CURRENCIES.has(value as string),
    message: 'must be an ISO 4217 code such as USD',
  });
}

/** `SettingsService` checks the members, so that its error can name the bad one. */
function RangesField(description: string): PropertyDecorator {
  const spell = (item: unknown): unknown =>
    typeof item === 'string' ? (parseRange(item)?.text ?? item.trim()) : item;
  return Field(
    {
      schema: { type: [String] },
      normalise: (value) =>
        Array.isArray(value) && value.length <= MAX_RANGES
          ? [...new Set(value.map(spell))].filter((item) => item !== '')
          : value,
      accepts: (value) =>
        Array.isArray(value) &&
        value.length <= MAX_RANGES &&
        value.every((item) => typeof item === 'string'),
      message: `must be a list of at most ${MAX_RANGES} addresses and CIDRs`,
    },
    { description },
  );
}

export class SettingsDto {
  @TimezoneField() timezone!: string;
  @CurrencyField() currency!: string;

  @IntField({ min: 0, max: 1_000_000, description: 'Failures that lock an address. 0 is off.' })
  lockout_attempts!: number;

  @IntField({ max: 10_080, description: 'How long a failure counts, and a lockout lasts.' })
  lockout_minutes!: number;

  @RangesField('Where admins may work from. Empty means anywhere.')
  admin_ip_allowlist!: string[];

  @RangesField('Where nobody may work from.')
  ip_denylist!: string[];
}

export class UpdateSettingsDto extends PatchOf(SettingsDto) {}
