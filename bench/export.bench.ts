import { mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Image } from '@celkit/character';
import { runExport } from '../sandbox/cli/exportGlbRun.ts';
import { modelFiles } from '../sandbox/cli/modelFiles.ts';
import { openStudio } from '../sandbox/cli/studio.ts';
import { imageFile } from '../sandbox/src/export/imageFile.ts';
import { usualSmall } from '../sandbox/src/export/small/settings.ts';
import type { Camera } from '../sandbox/src/render/index.ts';
import type { ModelReport } from '../sandbox/src/still/request.ts';
import { optimise } from '../scripts/optimisers.ts';
import type { Row } from './measure.ts';
import { samplePath } from './samples.ts';

const out = new URL('./out/', import.meta.url);
const tools = ['optimize', 'optimize with WebP', 'gltfpack'] as const;

/** The share of the character's pixels that differ by more than 8/255. */
function changedShare({ data: a }: Image, { data: b }: Image): number {
  let [covered, changed] = [0, 0];
  for (let at = 0; at < a.length; at += 4) {
    if (a[at + 3] < 255 && b[at + 3] < 255) continue;
    covered++;
    changed += Number([0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > 8));
  }
  return changed / covered;
}

/** `CELKIT_MODELS` names models or their folders, with commas between, in place of the samples. */
export default async function exports(): Promise<Row[]> {
  const samples = ['gene/Gene_light.pmx', 'kaykit-mage/Mage.glb', 'godette/Godette_vrm_v4.vrm'];
  const paths = process.env.CELKIT_MODELS?.split(',') ?? samples.map((path) => samplePath('characters', path));
  const studio = await openStudio();
  const rows: Row[] = [];
  mkdirSync(out, { recursive: true });
  try {
    for (const path of paths) {
      const options = { out: '', files: modelFiles(path), images: [], motions: [] };
      // Framing follows skin weights, so rounded ones would shift the whole picture by part of a pixel.
      let camera: Partial<Camera> | undefined;
      const draw = async (name: string, bytes: Uint8Array): Promise<ModelReport & { image: Image }> => {
        const stem = `export-${basename(path)}-${name}`.replace(/\W+/g, '-');
        const files = [{ path: `${stem}.glb`, bytes }];
        const { image, model } = await studio.render({
          files,
          camera,
          width: 420,
          height: 600,
          background: [0, 0, 0, 0],
          antialias: false,
        });
        writeFileSync(new URL(`${stem}.png`, out), imageFile(image));
        return { ...model, image };
      };
      const { bytes: whole, extension } = await runExport(options);
      const { eye, target } = (await draw('whole', whole)).view;
      camera = { target: [0, target[1], 0], distance: Math.hypot(...eye.map((value, axis) => value - target[axis])) };
      const before = await draw('whole', whole);
      for (const name of ['--small', ...(extension === 'vrm' ? [] : tools)] as const) {
        const bytes =
          name === '--small' ? (await runExport({ ...options, small: usualSmall })).bytes : await optimise(name, whole);
        const { image, warnings } = await draw(name, bytes);
        const changed = `${(100 * changedShare(before.image, image)).toFixed(1)}% of pixels changed`;
        const added = warnings.filter((warning) => !before.warnings.includes(warning));
        rows.push({
          work: `${basename(path)}, ${name}`,
          measure: "size over the export's",
          ratio: bytes.length / whole.length,
          target: name === '--small' ? { atMost: 0.33 } : undefined,
          detail: [
            `${(bytes.length / 1e6).toFixed(2)} of ${(whole.length / 1e6).toFixed(2)} MB`,
            changed,
            ...added,
          ].join('; '),
        });
      }
    }
  } finally {
    await studio.close();
  }
  return rows;
}
