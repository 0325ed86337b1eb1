import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackages } from './build/packages.ts';
import { publicPackages, root } from './workspace.ts';

const help = `Usage: pnpm build [name…]

Builds packages into packages/<name>/dist, and "sandbox" into sandbox/dist, a static site for any sub-path.
Everything is built when no name is given.`;

function replaceDist(folder: string, built: string): void {
  const dist = join(root, 'packages', folder, 'dist');
  rmSync(dist, { recursive: true, force: true });
  cpSync(built, dist, { recursive: true });
}

async function main(asked: string[]): Promise<void> {
  if (asked.includes('--help')) return console.log(help);
  const available = [...publicPackages(), 'sandbox'];
  const unknown = asked.find((name) => !available.includes(name));
  if (unknown) throw new Error(`${unknown}: nothing to build by that name. Choose from ${available.join(', ')}`);
  const names = asked.length ? asked : available;
  const folders = names.filter((name) => name !== 'sandbox');
  if (folders.length) await buildPackages(folders, replaceDist);
  if (names.includes('sandbox')) await (await import('vite')).build({ root: join(root, 'sandbox') });
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
