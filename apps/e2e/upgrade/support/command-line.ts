import { succeed } from './reading';

/** The help of the program, under the name `auditrail`, and of each command. */
export type Help = Record<string, string>;

export async function readHelp(bin?: string, path: string[] = []): Promise<Help> {
  const text = await succeed([...path, '--help'], { bin });
  const names = termsOf(text, 'Commands').map(([term]) => term.split(' ')[0]);
  const commands = names.filter((name) => name !== 'help');
  const below = await Promise.all(commands.map((name) => readHelp(bin, [...path, name])));
  return Object.assign({ [['auditrail', ...path].join(' ')]: text }, ...below);
}

/** What in today's help would break a script that was written to the released one. */
export function commandBreaks(released: Help, today: Help) {
  return Object.entries(released).flatMap(([command, text]) => {
    if (!today[command]) return [`${command} is gone`];
    const [was, is] = [factsOf(text), factsOf(today[command])];
    const lost = was.filter((fact) => !is.includes(fact));
    const breaks = lost.map((fact) => `${command} has lost ${fact}`);
    const [before, after] = [argumentsOf(text), argumentsOf(today[command])];
    if (after.least > before.least || after.most < before.most)
      breaks.push(`${command} takes other arguments`);
    return breaks;
  });
}

/** Each flag, with whether it takes a value, and each of its choices. */
function factsOf(text: string) {
  return termsOf(text, 'Options').flatMap(([term, description]) => {
    const value = term.includes('<') ? ' VALUE' : '';
    const choices = /\(choices: ((?:"[^"]*",? ?)+)/.exec(description)?.[1].match(/"[^"]*"/g) ?? [];
    const flags = term.match(/(?<=^|, )-[\w-]+/g) ?? [];
    return flags.flatMap((flag) => [flag + value, ...choices.map((choice) => `${flag} ${choice}`)]);
  });
}

function argumentsOf(text: string) {
  const usage = text.split('\n')[0].replace('[options]', '');
  return { least: usage.match(/</g)?.length ?? 0, most: usage.match(/[<[]/g)?.length ?? 0 };
}

/** The rows of one section, each as its term and its description. */
function termsOf(text: string, heading: string) {
  const section = text.split('\n\n').find((part) => part.startsWith(`${heading}:\n`)) ?? '';
  const rows = section.split(/\n {2}(?=\S)/).slice(1);
  return rows.map((row) => [row.split(/\s{2}/)[0], row.replace(/\s+/g, ' ')]);
}
