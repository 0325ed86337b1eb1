import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import * as kit from '../src/index.ts';

let folder: string;
let printed: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'cli-kit-'));
  printed = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => {
    printed += text;
    return true;
  });
});
afterEach(() => {
  fs.rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  process.exitCode = 0;
});

describe('userPath', () => {
  it.each([
    ['celkit', 'this', true],
    ['celkit', 'another', false],
    ['their-game', 'this', false],
  ])('in a script of %s that runs %s program, follows INIT_CWD: %s', (name, program, follows) => {
    vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', resolve('src/this.ts')]);
    vi.stubEnv('INIT_CWD', folder);
    vi.stubEnv('npm_package_name', name);
    vi.stubEnv('npm_lifecycle_script', `tsx src/${program}.ts`);
    expect(kit.userPath('a.glb')).toBe(join(follows ? folder : process.cwd(), 'a.glb'));
  });
});

describe('files', () => {
  it('names the path and the cause', () => {
    expect(() => kit.readUserFile('absent.glb')).toThrow('absent.glb: no such file');
    expect(() => kit.readUserFile(folder)).toThrow('is a folder');
    expect(() => kit.writeAtomically(folder, 'x')).toThrow('is a folder');
  });

  it('makes folders and leaves nothing else behind', () => {
    kit.writeAtomically(join(folder, 'a/b.txt'), 'AB');
    expect(kit.readUserFile(join(folder, 'a/b.txt'))).toEqual(Uint8Array.of(65, 66));
    expect(fs.readdirSync(join(folder, 'a'))).toEqual(['b.txt']);
  });

  it('keeps the old file when writing fails', () => {
    const file = join(folder, 'a');
    fs.writeFileSync(file, 'old');
    expect(() => kit.writeAtomically(file, 5 as never)).toThrow(file);
    expect(fs.readdirSync(folder)).toEqual(['a']);
    expect(fs.readFileSync(file, 'utf8')).toBe('old');
  });

  it.skipIf(process.platform === 'win32')('writes through a link and keeps permissions', () => {
    const [file, link] = [join(folder, 'a'), join(folder, 'link')];
    fs.writeFileSync(file, 'old', { mode: 0o600 });
    fs.symlinkSync(file, link);
    kit.writeAtomically(link, 'new');
    expect(fs.readFileSync(file, 'utf8')).toBe('new');
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  });
});

describe('flags', () => {
  const flags = { light: { type: 'string' }, json: { type: 'boolean' } } as const;

  it('takes negative values, after the separator that pnpm hands on', () => {
    expect(kit.parseFlags(['--', 'a.glb', '--light', '-30,20', '--json'], flags)).toEqual({
      values: { light: '-30,20', json: true },
      positionals: ['a.glb'],
    });
    expect(kit.parseNumbers('--light', '-30, 20', 2)).toEqual([-30, 20]);
  });

  it.each([
    [() => kit.parseFlags(['--lihgt'], flags), '--lihgt: no such option'],
    [() => kit.parseFlags(['--light'], flags), '--light: needs a value'],
    [() => kit.parseFlags(['--light', '--json'], flags), '--light: needs a value'],
    [() => kit.parseFlags(['--json=no'], flags), '--json: takes no value'],
    [() => kit.parseNumbers('--light', '1,', 2), 'expected 2 numbers'],
    [() => kit.parseNumber('--blend', '2', 0, 1), 'at most 1'],
    [() => kit.parseChoice('--bits', '9', ['8', '16']), 'one of 8, 16'],
  ])('refuses mistake %#', (call, message) => expect(call).toThrow(message));
});

it('turns an error into one line, free of terminal escapes, and a status', async () => {
  await kit.runCommand('bake', () => Promise.reject(new Error('a\n  b\x1b[2J')));
  expect(printed).toBe('bake: a b [2J\n');
  expect(process.exitCode).toBe(1);
});

it('shows progress only on long work', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const progress = kit.startProgress('Baking');
  progress.update(0.1);
  now.mockReturnValue(1500);
  progress.update(0.5);
  progress.update(0.6);
  progress.done();
  expect(printed.match(/Baking \d+%/g)).toEqual(['Baking 50%']);
});
