import { type MorphedColor, type PreparedCharacter, type PrepareOptions, restorePrepared } from '@celkit/character';
import { findImage, type Look, lookFiles } from '@celkit/look';
import { arrangeInSteps, ShadedMesh } from '@celkit/shading';
import type { Materials } from '../draw/backend.ts';
import { Shapes } from '../draw/Shapes.ts';
import { readCarried } from '../options.ts';
import { breathe, runSteps } from '../steps.ts';
import { type Lease, Pool } from './Pool.ts';
import type { Source } from './Source.ts';

/** An exported GLB is restored as it was prepared, unless there are corrections or maps that it has not seen. */
async function prepare(
  { model, reading }: Source,
  corrections: PrepareOptions,
  signal: AbortSignal,
): Promise<PreparedCharacter> {
  const { character, images } = model;
  const restored = reading.maps || reading.kind === 'scenery' ? undefined : restorePrepared(character, corrections);
  if (restored) return restored;
  const isCharacter = reading.kind === 'character';
  const [{ prepareInSteps, prepareSceneryInSteps }] = await Promise.all([
    import('../preparation.ts'),
    images.readPixels(character.images),
    isCharacter && model.addShapes(),
  ]);
  const steps = isCharacter
    ? prepareInSteps(character, corrections)
    : prepareSceneryInSteps(character, { ...corrections, wornScale: reading.wornScale });
  return runSteps(steps, signal);
}

/** Users, animation and VRM expressions change colours at any time. As morphs, these have their room in the shaders. */
function markColorsAsLive({ character }: PreparedCharacter): void {
  const materials = character.materials.flatMap(({ maps, shadeColor }, material) => {
    const colors: (MorphedColor | undefined)[] = [undefined];
    if (maps.emission) colors.push('emission');
    if (shadeColor) colors.push('shade');
    return colors.map((color) => ({ material, color, multiply: [1, 1, 1, 1], add: [0, 0, 0, 0] }));
  });
  character.morphs = [...character.morphs, { name: 'Colours', defaultWeight: 0, materials } as never];
}

const pools = new WeakMap<Source, Pool<Preparation>>();

/** A model as shading wants it, with its buffers and materials. All who shade it with the same corrections share it. */
export class Preparation {
  readonly prepared: PreparedCharacter;
  readonly shapes: Shapes;
  readonly materials = new Map<string, Materials>();

  /** All that a preparation depends on. */
  static keyOf(look: Look, corrections: PrepareOptions): string {
    return JSON.stringify([corrections, look.images, lookFiles(look)]);
  }

  static take(source: Source, key: string, look: Look, corrections: PrepareOptions): Lease<Preparation> {
    const pool = pools.get(source) ?? new Pool<Preparation>();
    pools.set(source, pool);
    return pool.take(key, (signal) => Preparation.create(source, look, corrections, signal));
  }

  private static async create(
    source: Source,
    look: Look,
    corrections: PrepareOptions,
    signal: AbortSignal,
  ): Promise<Preparation> {
    const { images } = source.model;
    const prepared = await prepare(source, corrections, signal);
    const carried = await readCarried(source.model, look);
    const all = [...prepared.character.images, ...carried];
    prepared.character = { ...prepared.character, images: all };
    markColorsAsLive(prepared);
    // Shading tells a painted face map's channels and side from its pixels.
    const faceMaps = prepared.character.materials.flatMap(({ maps }, at) =>
      maps.face && !prepared.parts[at].bakedFaceMap ? all[maps.face.image] : [],
    );
    await images.readPixels([
      ...faceMaps,
      ...carried,
      ...lookFiles(look).flatMap((file) => findImage(all, file) ?? []),
    ]);
    const mesh = new ShadedMesh(prepared, await runSteps(arrangeInSteps(prepared), signal));
    await breathe();
    const preparation = new Preparation(source, mesh);
    await breathe();
    return preparation;
  }

  private constructor(
    readonly source: Source,
    readonly mesh: ShadedMesh,
  ) {
    this.prepared = mesh.prepared;
    this.shapes = new Shapes(mesh, source.model.patches);
  }

  /** Frees the materials whose keys start so. */
  freeMaterials(prefix: string): void {
    for (const [key, { material, depth }] of this.materials) {
      if (!key.startsWith(prefix)) continue;
      material.dispose();
      depth?.dispose();
      this.materials.delete(key);
    }
  }

  dispose(): void {
    this.shapes.dispose();
    this.freeMaterials('');
  }
}
