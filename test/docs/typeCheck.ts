import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/workspace.ts';
import { linkInstalled, readJson, tool, writeFiles } from '../packaging/project.ts';
import { exported } from './library.ts';
import type { Sample } from './pages.ts';

export interface Verdict {
  faults: string[];
  /** Variables that a fragment takes from the reader's own code. */
  freeNames: string[];
}

const hasImports = (code: string): boolean => /^import /m.test(code);

/** A fragment with no imports of its own gets those of the exports that it names. They share its first line. */
function asModule({ page, code }: Sample): string {
  const declares = (name: string): boolean =>
    new RegExp(`\\b(const|let|function|class) (\\{[^=]*)?\\b${name}\\b`).test(code);
  const implied = [...exported].filter(
    ([name]) => !hasImports(code) && new RegExp(`\\b${name}\\b`).test(code) && !declares(name),
  );
  const imports = implied.map(([name, { from }]) => `import { ${name} } from '${from}';`).join('');
  // A relative path means a file beside the page or under the root, or else one of the reader's.
  const located = code.replace(
    /(?<=from ')\.[^']+/g,
    (path) => [join(root, dirname(page), path), join(root, path)].find(existsSync) ?? path,
  );
  return `${imports}${located}\nexport {};\n`;
}

/** Lets code in `project` import what the workspace depends on. */
export function linkDependencies(project: string): void {
  const all = {
    ...readJson(root, 'package.json').devDependencies,
    ...readJson(root, 'sandbox/package.json').dependencies,
  };
  for (const name of Object.keys(all)) if (!name.startsWith('@celkit/')) linkInstalled(project, name);
}

/** Checks all samples in one run of the compiler. JavaScript is held to TypeScript's rules, short of `strict`. */
export async function typeCheck(samples: Sample[], project: string): Promise<Verdict[]> {
  const files = Object.fromEntries(samples.map((sample, index) => [`sample${index}.ts`, asModule(sample)]));
  writeFiles(project, {
    ...files,
    'untyped.d.ts':
      "declare module 'glslify'; declare module 'draco3dgltf'; declare module '*.vert'; declare module '*.frag'; declare module '*.glsl'; declare module '*.wgsl';",
    'tsconfig.json': {
      extends: join(root, 'tsconfig.base.json'),
      compilerOptions: { strict: false, verbatimModuleSyntax: false },
      files: [...Object.keys(files), 'untyped.d.ts'],
    },
  });
  const report = await tool('typescript', 'tsc', ['-p', '.', '--pretty', 'false'], project).catch(
    (error) => error.message,
  );

  const verdicts = samples.map((): Verdict => ({ faults: [], freeNames: [] }));
  for (const [, index, line, number, message] of report.matchAll(
    /sample(\d+)\.ts\((\d+),\d+\): error TS(\d+): (.*(?:\n {2}.*)*)/g,
  )) {
    const { code, language, line: firstLine } = samples[index];
    // No type says what an attribute, a uniform or a native function's node holds, and JavaScript cannot cast it.
    if (language === 'js' && /^(Type|Argument of type) '(TypedArray|UniformValue|Node)' is not/.test(message)) continue;
    const name = /'([^']+)'/.exec(message)?.[1];
    const isUnknown = ['2304', '2552', '18004'].includes(number);
    const isFree =
      isUnknown &&
      !exported.has(name) &&
      !new RegExp(`(?<!new |\\.)\\b${name}\\(`).test(code) &&
      !name.endsWith('Parameters');
    if (isFree || (number === '2307' && name.startsWith('.'))) verdicts[index].freeNames.push(name);
    else verdicts[index].faults.push(`line ${firstLine + Number(line) - 1}: ${message}`);
  }
  return verdicts;
}
