import { randomUUID } from 'node:crypto';
import type { Type } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Problem } from '@auditrail/http-kit';
import { AuditContext, AuditDatabase, type AuditFacts } from '@auditrail/nest';
import { PanelPolicy } from '../modules/auth/panel-policy';
import { LoginService } from '../modules/auth/sign-in/login.service';
import { SessionsService } from '../modules/auth/signed-in/sessions.service';
import type { PanelPrincipal } from '../modules/sessions/account';
import { Dice } from './dice';
import type { Person } from './sample-data';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;
const SESSION_REUSE_MS = 11 * HOUR_MS;

/** Something that happens at a moment, given in milliseconds since 1970. */
export interface Scene {
  at: number;
  play(): Promise<unknown>;
}

/** Lets people act through the real services on a clock of its own, which only runs forward. */
export class Stage {
  readonly dice = new Dice();
  readonly end = Date.now();
  private clock = 0;
  private readonly sessions = new Map<Person, { token: string; until: number }>();

  constructor(
    private readonly app: NestFastifyApplication,
    readonly passwordOf: (username: string) => string,
  ) {}

  get<T>(service: Type<T>): T {
    return this.app.get(service);
  }

  async play(scenes: Scene[]): Promise<void> {
    for (const scene of scenes.sort((one, other) => one.at - other.at)) {
      this.wait(scene.at - this.clock);
      await scene.play();
    }
  }

  wait(milliseconds: number): void {
    this.clock += Math.max(milliseconds, 0);
  }

  /** The calendar day `days` from the stage's today. */
  day(days: number): string {
    return new Date(this.clock + days * DAY_MS).toISOString().slice(0, 10);
  }

  /** Runs `work` as the request `route` (`PATCH /subscribers/17`) would, signing in if need be. */
  async act<T>(
    person: Person,
    route: string,
    work: (caller: PanelPrincipal) => Promise<T>,
    reason?: string,
  ): Promise<T> {
    const headers = { authorization: `Bearer ${await this.token(person)}` };
    const facts = { ...this.facts(person, route), reason };
    return this.get(AuditContext).run(facts, async () => {
      const caller = await this.get(PanelPolicy).identify({ method: 'POST', url: route, headers });
      if (!caller) throw new Error(`The demo's ${person.username} is not signed in`);
      facts.principal = caller;
      return this.get(AuditDatabase).transaction(() => work(caller));
    });
  }

  /** From now on the person acts with this API key or session. */
  use(person: Person, token: string, forMs = SESSION_REUSE_MS): void {
    this.sessions.set(person, { token, until: this.clock + forMs });
  }

  async logout(person: Person): Promise<void> {
    if (this.clock >= (this.sessions.get(person)?.until ?? 0)) return;
    await this.act(person, 'POST /auth/logout', (caller) =>
      this.get(SessionsService).logout(caller),
    );
    this.sessions.delete(person);
  }

  async failLogin(person: Person, username = person.username): Promise<void> {
    await this.login(person, username, randomUUID()).catch((error: unknown) => {
      if (!(error instanceof Problem)) throw error;
    });
  }

  /** A request for the guards to turn down. Only a real one meets them, so it happens now. */
  async tryForbidden(person: Person, method: 'GET' | 'DELETE', path: string): Promise<void> {
    this.wait(Date.now() - 60_000 - this.clock);
    const { statusCode } = await this.app.inject({
      method,
      url: `/api${path}`,
      remoteAddress: person.ip,
      headers: {
        authorization: `Bearer ${await this.token(person)}`,
        'user-agent': person.userAgent,
      },
    });
    if (statusCode !== 403) throw new Error(`The demo's ${method} ${path} got ${statusCode}`);
  }

  private async token(person: Person): Promise<string> {
    const session = this.sessions.get(person);
    if (session && this.clock < session.until) return session.token;
    const { token } = await this.login(person, person.username, this.passwordOf(person.username));
    this.use(person, token);
    return token;
  }

  private login(person: Person, username: string, password: string): Promise<{ token: string }> {
    return this.get(AuditContext).run(this.facts(person, 'POST /auth/login'), () =>
      this.get(LoginService).login({ username, password }),
    );
  }

  private facts({ ip, userAgent }: Person, route: string): AuditFacts {
    this.wait(this.dice.between(2_000, 9_000));
    const [method = '', path = ''] = route.split(' ');
    const [id] = /\d+/.exec(path) ?? [];
    const request = {
      id: randomUUID(),
      method,
      path: `/api${path}`,
      params: id ? { id } : ({} as Record<string, string>),
    };
    return { ip, userAgent, request, now: new Date(this.clock) };
  }
}
