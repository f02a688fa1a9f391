import { Column, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import type { UserType } from '../access/user-types';
import { PermissionGroup } from '../permission-groups/permission-group.entity';
import { Reseller } from '../reseller-tree/reseller.entity';

/** Anyone who can sign in. */
@Entity('users')
export class User {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') username!: string;
  @Column('text') password_hash!: string;
  @Column('text') user_type!: UserType;
  @Column('text', { nullable: true }) full_name!: string | null;
  @Column('text', { nullable: true }) email!: string | null;
  @Column('integer', { nullable: true }) permission_group_id!: number | null;
  @Column('integer', { nullable: true }) reseller_id!: number | null;
  /** Made and deleted with its reseller. */
  @Column('boolean', { default: false }) is_reseller_login!: boolean;
  @Column('timestamptz', { nullable: true }) expires_at!: Date | null;
  @Column('boolean', { default: true }) is_active!: boolean;
  /** Sealed. Two-factor is on when this is set. */
  @Column('text', { nullable: true }) totp_secret!: string | null;
  /** Sealed. Shown as a QR code, and not yet confirmed by a code. */
  @Column('text', { nullable: true }) totp_pending_secret!: string | null;
  /** The time step of the last code accepted: no code up to it works again. */
  @Column('integer', { default: 0 }) totp_last_step!: number;
  @Column('text', { array: true, default: '{}' }) recovery_code_hashes!: string[];
  /** Raised by a new password, which ends every earlier session but `kept_session_id`. */
  @Column('integer', { default: 0 }) session_version!: number;
  @Column('uuid', { nullable: true }) kept_session_id!: string | null;
  @Column('timestamptz', { nullable: true }) last_login_at!: Date | null;

  @ManyToOne(() => PermissionGroup)
  @JoinColumn({ name: 'permission_group_id' })
  permission_group?: PermissionGroup | null;

  @ManyToOne(() => Reseller)
  @JoinColumn({ name: 'reseller_id' })
  reseller?: Reseller | null;
}
