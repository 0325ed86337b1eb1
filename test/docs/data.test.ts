import { parseLook } from '@celkit/look';
import { expect, it } from 'vitest';
import { publicPackages, root } from '../../scripts/workspace.ts';
import { readJson } from '../packaging/project.ts';
import { byPlace, samplesIn } from './pages.ts';

const lookKeys = ['extends', 'scene', 'defaults', 'roles', 'materials'];

it.each(byPlace(samplesIn('json')))('%s is JSON, and opens if it is a look', (place, { page, code }) => {
  const value = JSON.parse(code);
  const isLook =
    lookKeys.some((key) => value[key] && !Array.isArray(value[key])) || (/look/.test(page) && 'version' in value);
  if (isLook) expect(parseLook(code, place)).toBeTypeOf('object');
  else expect(value).toBeTypeOf('object');
});

const pnpmCommands = [
  'add',
  'install',
  'exec',
  'dlx',
  'pack',
  'publish',
  'run',
  'approve-builds',
  'changeset',
  'vitest',
];
const commands = [...pnpmCommands, ...Object.keys(readJson(root, 'package.json').scripts)];

it.each(byPlace(samplesIn('sh')))('%s names real scripts and packages', (_, { code }) => {
  const lines = code.replace(/(^|\s)#.*/gm, '');
  for (const [, name] of lines.matchAll(/\bpnpm(?:@10)? ([a-z][\w:-]*)/g)) expect(commands).toContain(name);
  for (const [, name] of lines.matchAll(/(?:@celkit\/|path:packages\/|celkit-(?=[\w-]+\.tgz))([a-z-]+)/g)) {
    expect([...publicPackages(), 'sandbox']).toContain(name);
  }
});
