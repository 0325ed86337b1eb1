import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { userPath } from '@celkit/cli-kit';
import { thresholdAt } from '../packages/sdf-gen/src/images.ts';
import { facePixels, thresholdOf } from './face/frontPixels.ts';
import { loadFrom, paintedAndBaked } from './face/paintedAndBaked.ts';
import type { Row } from './measure.ts';

const ANGLES = [45, 60, 90, 120];

type Pair = { painted: number; baked: number };

function share(pairs: Pair[], test: (pair: Pair) => boolean): number {
  return (100 * pairs.filter(test).length) / pairs.length;
}

async function rowsFor(folder: string): Promise<Row[]> {
  const { painted, baked } = paintedAndBaked(await loadFrom(folder));
  const [showing, whole] = [false, true].map((bare) => {
    const bakedPixels = new Map(facePixels(baked, painted, bare).map((point) => [point.pixel, point]));
    return facePixels(painted, painted, bare)
      .filter(({ part }) => !painted.parts[part].bakedFaceMap)
      .map((point) => {
        const twin = bakedPixels.get(point.pixel);
        return { painted: thresholdOf(painted, point), baked: twin ? thresholdOf(baked, twin) : Number.NaN };
      })
      .filter((pair) => !Number.isNaN(pair.painted));
  });
  if (whole.length === 0) throw new Error(`${folder}: its model has no painted face map`);
  return ANGLES.map((angle) => {
    const light = thresholdAt(angle);
    // A pixel that gets no baked map counts against it.
    const agrees = (pair: Pair): boolean => (pair.painted < light ? pair.baked < light : pair.baked >= light);
    const dark = (['painted', 'baked'] as const).map((map) => share(showing, (pair) => pair[map] < light).toFixed(0));
    return {
      work: `the baked face map of ${basename(folder)}, lit at ${angle}°`,
      measure: 'percent of the face that shows, less eyes and brows, shaded as by the painted map',
      ratio: share(showing, agrees),
      target: { atLeast: 92 },
      detail: `dark: ${dark[0]}% painted, ${dark[1]}% baked; without hair, ${share(whole, agrees).toFixed(1)}% agree`,
    };
  });
}

/** Compares baked face maps with painted ones, for the model in `CELKIT_PAINTED` or those in its subfolders. */
export default async function benchmark(): Promise<Row[]> {
  if (!process.env.CELKIT_PAINTED) {
    console.error('face-map: skipped. Set CELKIT_PAINTED to a folder with a model and its painted face map');
    return [];
  }
  const root = userPath(process.env.CELKIT_PAINTED);
  const entries = readdirSync(root, { withFileTypes: true });
  if (entries.some(({ name }) => /\.(fbx|glb|gltf|vrm|pm[xd])$|^models$/i.test(name))) return rowsFor(root);
  const rows: Row[] = [];
  for (const { name } of entries.filter((entry) => !entry.isFile())) {
    try {
      rows.push(...(await rowsFor(join(root, name))));
    } catch (error) {
      console.error(`face-map: skipped ${(error as Error).message}`);
    }
  }
  if (rows.length === 0) throw new Error(`${root}: holds no model with a painted face map`);
  return rows;
}
