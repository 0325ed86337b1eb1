#!/usr/bin/env node
import { runCommand } from '@celkit/cli-kit';
import type { Command } from './cli/command.ts';
import { MAX_SIDE } from './images.ts';

// Loaded on demand, so that a merge does not wait for the glTF reader.
const commands = new Map<string, () => Promise<Command>>([
  ['merge', async () => (await import('./cli/merge.ts')).merge],
  ['bake', async () => (await import('./cli/bake.ts')).bake],
  ['preview', async () => (await import('./cli/preview.ts')).preview],
  ['distance', async () => (await import('./cli/distance.ts')).distance],
]);

const help = `Usage: sdf-gen <command> <input> --out <file.png> [options]

  merge      painted shadow masks into a face map
  bake       a face map from the head of a glTF, GLB or VRM model
  preview    a contact sheet of a face map's shadow at each angle
  distance   the exact signed distance field of a mask

"sdf-gen <command> --help" lists a command's options. Images may be up to ${MAX_SIDE} texels a side.`;

await runCommand('sdf-gen', async (given) => {
  const [name, ...args] = given[0] === '--' ? given.slice(1) : given;
  const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';
  if (name === undefined) throw new Error('name a command: merge, bake, preview or distance. See --help');
  if (isHelp(name) || name === 'help') return console.log(help);
  const command = await commands.get(name)?.();
  if (!command) throw new Error(`${name}: no such command. Choose merge, bake, preview or distance`);
  return args.some(isHelp) ? console.log(command.help) : command.run(args);
});
