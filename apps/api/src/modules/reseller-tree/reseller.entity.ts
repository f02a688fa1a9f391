import { Column, Entity, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';

/** Its username, password and permission group are those of its login, a row of `users`. */
@Entity('resellers')
export class Reseller {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') name!: string;
  @Column('integer', { nullable: true }) parent_id!: number | null;
  @Column('numeric', { default: 0 }) balance!: string;
  /** How far below zero the balance may go. */
  @Column('numeric', { default: 0 }) credit_limit!: string;
  @Column('boolean', { default: true }) is_active!: boolean;

  @ManyToOne(() => Reseller)
  @JoinColumn({ name: 'parent_id' })
  parent?: Reseller | null;
}
