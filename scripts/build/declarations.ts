import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { modulesOf, root, runTool } from '../workspace.ts';

const typedEntries = (folder: string): string[] => modulesOf(folder, ['index', 'webgpu', 'postprocessing']);

/** Emits the declarations of the packages and of all that they import, as `<scratch>/<package>/src/…`. */
export function emitDeclarations(folders: string[], scratch: string): void {
  const project = join(scratch, 'tsconfig.json');
  const compilerOptions = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(root, 'packages'),
    outDir: scratch,
  };
  const files = folders.flatMap((folder) =>
    typedEntries(folder).map((name) => join(root, 'packages', folder, `src/${name}.ts`)),
  );
  writeFileSync(project, JSON.stringify({ extends: join(root, 'tsconfig.base.json'), compilerOptions, files }));
  if (!runTool('typescript', 'tsc', ['-p', project])) throw new Error('tsconfig.base.json: the types do not check');
}

/** Copies the declarations that a package's entries reach. Those of an inlined package go under `inlined/`. */
export function copyDeclarations(folder: string, scratch: string, outDir: string): void {
  const shippedPath = (owner: string, file: string): string => (owner === folder ? file : `inlined/${owner}/${file}`);
  const copied = new Set<string>();
  const copy = (owner: string, file: string): void => {
    const shipped = shippedPath(owner, file);
    if (copied.has(shipped)) return;
    copied.add(shipped);
    const text = readFileSync(join(scratch, owner, 'src', `${file}.d.ts`), 'utf8').replace(
      /(?<=from ['"]|import\(['"])(?:@celkit\/([\w-]+)|(\.[^'"]*)\.ts)(?=['"])/g,
      (_, otherPackage: string | undefined, relative: string) => {
        const target = otherPackage ? 'index' : posix.join(posix.dirname(file), relative);
        copy(otherPackage ?? owner, target);
        return `./${posix.relative(posix.dirname(shipped), shippedPath(otherPackage ?? owner, target))}.js`;
      },
    );
    mkdirSync(dirname(join(outDir, shipped)), { recursive: true });
    writeFileSync(join(outDir, `${shipped}.d.ts`), text);
  };
  for (const entry of typedEntries(folder)) copy(folder, entry);
}

/** Declares each chunk's string with its header and signature, so that editors show the arguments. */
export function writeChunkDeclarations(folder: string, outDir: string): void {
  for (const language of ['glsl', 'wgsl']) {
    const chunks = join(root, 'packages', folder, language);
    if (!existsSync(chunks)) continue;
    const declarations = readdirSync(chunks).map((file) => {
      const name = file.replace(`.${language}`, '');
      const source = readFileSync(join(chunks, file), 'utf8');
      const header = new RegExp(`(?:^//.*\\n)*^\\w+ ${name}\\([^{]*`, 'm').exec(source)?.[0].trim();
      return `/**\n\`\`\`${language}\n${header}\n\`\`\`\n*/\nexport declare const ${name}: string;\n`;
    });
    writeFileSync(join(outDir, `${language}.d.ts`), declarations.join(''));
  }
}
