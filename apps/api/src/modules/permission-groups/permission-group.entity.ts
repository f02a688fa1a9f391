import { Column, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import { Reseller } from '../reseller-tree/reseller.entity';

@Entity('permission_groups')
export class PermissionGroup {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('text', { array: true }) permissions!: string[];
  /** The reseller that made it. Null for the provider's groups, which everyone may use. */
  @Column('integer', { nullable: true }) reseller_id!: number | null;

  @ManyToOne(() => Reseller)
  @JoinColumn({ name: 'reseller_id' })
  reseller?: Reseller | null;
}
