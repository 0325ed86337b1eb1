import type { BrowserModule } from '../sandbox/cli/browserModule.ts';
import { modelFiles } from '../sandbox/cli/modelFiles.ts';
import type { InputFile } from '../sandbox/src/load/index.ts';
import { samplePath } from './samples.ts';

const characters = { Gene: 'gene/Gene_light.pmx', Godette: 'godette/Godette_vrm_v4.vrm' };

/** A sample character's files, as the page can fetch them. */
export function shareCharacter(module: BrowserModule, name: keyof typeof characters): InputFile[] {
  return modelFiles(samplePath('characters', characters[name])).map(({ path, absolutePath, size }) => ({
    path,
    content: { url: module.share(absolutePath), size },
  }));
}
