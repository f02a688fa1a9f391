import { ApiProperty } from '@nestjs/swagger';
import type { CheckpointResponse, LogStatus, ProofResponse } from '@auditrail/core/internal';

const HASHES = {
  type: String,
  isArray: true,
  description: 'SHA-256 hashes in base64, lowest first.',
};
const COUNT = { type: Number, nullable: true, description: 'Null for a reader with a scope.' };

export class CheckpointDto implements CheckpointResponse {
  @ApiProperty({ description: 'A signed C2SP checkpoint.' }) checkpoint!: string;
  @ApiProperty() verifier_key!: string;
  @ApiProperty() size!: number;
}

export class ProofDto implements ProofResponse {
  @ApiProperty({ description: "The entry's canonical JSON, in base64." }) leaf!: string;
  @ApiProperty() index!: number;
  @ApiProperty(HASHES) proof!: string[];
  @ApiProperty() checkpoint!: string;
}

export class ConsistencyDto {
  @ApiProperty(HASHES) proof!: string[];
}

class LastVerifiedDto {
  @ApiProperty() at!: string;
  @ApiProperty() intact!: boolean;
  @ApiProperty({ description: 'False if an intact log could be checked only in part.' })
  complete!: boolean;
  @ApiProperty() summary!: string;
}

export class LogStatusDto implements LogStatus {
  @ApiProperty(COUNT) sealed_size!: number | null;
  @ApiProperty({ type: String, nullable: true }) sealed_at!: string | null;
  @ApiProperty(COUNT) pending!: number | null;
  @ApiProperty({ type: LastVerifiedDto, nullable: true }) last_verified!: LastVerifiedDto | null;
  @ApiProperty({ type: String, nullable: true, description: 'For admins only.' })
  problem!: string | null;
}
