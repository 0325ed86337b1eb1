import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseLink } from '../../sandbox/src/page/state/link.ts';
import { root } from '../../scripts/workspace.ts';
import released from './released.json' with { type: 'json' };
import { describeSurface } from './surface.ts';

// released.txt and released.json are what users rely on. Each release adds to them; nothing in them may change.

it('keeps every released export, path, chunk signature, parameter and uniform', async () => {
  const frozen = readFileSync(new URL('./released.txt', import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/);
  const today = new Set(await describeSurface(root));
  expect(frozen.length).toBeGreaterThan(500);
  expect(frozen.filter((line) => !today.has(line))).toEqual([]);
});

describe('commands', () => {
  const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const run = (command, args) => {
    const [name, ...subcommand] = command.split(' ');
    const script = scripts[name].replace(/^tsx /, '');
    return new Promise((resolve) =>
      execFile(process.execPath, ['--import', 'tsx', script, ...subcommand, ...args], { cwd: root }, (_, out, errors) =>
        resolve(out + errors),
      ),
    );
  };

  it('keep their names', () => expect(Object.keys(scripts)).toEqual(expect.arrayContaining(released.scripts)));

  it.each(Object.entries(released.commands))(
    '%s keeps its flags and their choices',
    async (command, { flags, choices }) => {
      // Flags are read in order, so a complaint about the last one shows that all the others were accepted.
      const args = [...flags.split(' '), '--unheard-of'];
      const [complaint, help] = await Promise.all([run(command, args), choices ? run(command, ['--help']) : '']);
      expect(complaint).toContain('--unheard-of: no such option');
      const words = help.split(/[\s,;|<>()]+/);
      expect(choices?.split(' ').filter((choice) => !words.includes(choice)) ?? []).toEqual([]);
    },
  );
});

it('keeps every URL parameter, with each view, look and package that it can name', () => {
  const parameters = Object.entries(released.link).flatMap(([name, values]) =>
    values.split(' ').map((value) => [name, value]),
  );
  const unread = parameters.filter(([name, value]) => parseLink(`v=1&${name}=${value}`).link[name] === undefined);
  expect(unread).toEqual([]);
});
