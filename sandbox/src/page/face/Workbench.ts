import type { PreparedCharacter } from '@celkit/character';
import type { Encoding, ThresholdMap } from '@celkit/sdf-gen';
import { expandInput, type InputFile } from '../../load/index.ts';
import { planOf } from '../controls/scope.ts';
import { bytesOf, isImage } from '../open/textures.ts';
import { download } from '../save/download.ts';
import { ChangeDetector } from '../stage/ChangeDetector.ts';
import type { Session } from '../state/Session.ts';
import { meshId } from '../state/work.ts';
import { inWorker } from '../worker/inWorker.ts';
import { type FaceMap, faceMaterials, faceMesh } from './faceMap.ts';

const usualAngles = [10, 30, 50, 70, 90, 110, 130, 150, 170];

/** Makes face maps for the model on stage. Each result is a step of undo. */
export class Workbench {
  readonly recipe = { nose: 1, cheek: 1, size: 512 };
  private latest = 0;
  private readonly read = new ChangeDetector();
  private modelMap?: ThresholdMap;

  constructor(private readonly session: Session) {}

  get hasFace(): boolean {
    const prepared = this.session.model?.prepared;
    return prepared !== undefined && faceMaterials(prepared).length > 0;
  }

  /** Whether the model's own map is a projection that preparation baked. */
  get isProjected(): boolean {
    const prepared = this.session.model?.prepared;
    return Boolean(prepared?.parts[faceMaterials(prepared)[0]]?.bakedFaceMap);
  }

  get layout(): FaceMap['layout'] {
    return this.session.faceMap?.layout ?? (this.isProjected ? 'projection' : 'uv');
  }

  /** Whether a map that the look names hides the workbench's. */
  get isOverridden(): boolean {
    const { performer, faceMap } = this.session;
    return Boolean(faceMap && performer && !planOf(this.session, faceMaterials(performer.prepared)[0])?.bakedFaceMap);
  }

  /** The workbench's map, or else the one that the face wears. */
  get map(): ThresholdMap | undefined {
    const { faceMap, performer } = this.session;
    if (faceMap || !performer || !this.hasFace) return faceMap;
    const plan = planOf(this.session, faceMaterials(performer.prepared)[0]);
    const image = plan?.maps.face?.image;
    const [high, low] = [plan?.channels.faceThreshold, plan?.channels.faceThresholdLow].map((channel) =>
      ['face.r', 'face.g', 'face.b', 'face.a'].indexOf(channel ?? ''),
    );
    if (!image || high < 0) return undefined;
    if (this.read.differs(image, high, low)) {
      const { width, height, data: bytes } = image;
      const level = (at: number): number => 256 * bytes[at + high] + bytes[at + (low < 0 ? high : low)];
      this.modelMap = { width, height, data: new Float32Array(width * height).map((_, i) => level(4 * i) / 65535) };
    }
    return this.modelMap;
  }

  bake(): Promise<boolean> {
    return this.make('Baking the face map', async (prepared) => {
      const { masks: _, coords, ...baked } = await inWorker('bake', faceMesh(prepared), this.recipe);
      return baked.projection ? { ...baked, coords, layout: 'projection' } : { ...baked, layout: 'uv' };
    });
  }

  /** Masks are taken to lie as the map on show does, since they are often painted over its masks. */
  merge(dropped: InputFile[] | Promise<InputFile[]>, angles?: number[]): Promise<boolean> {
    return this.make('Merging the masks', async () => {
      const { layout } = this;
      const { coords, projection } = this.session.faceMap ?? {};
      const { compare } = new Intl.Collator('en', { numeric: true });
      const images = (await expandInput(await dropped)).filter(isImage).sort((a, b) => compare(a.path, b.path));
      if (!images.length) throw new Error('No images were found: drop masks in which white is lit');
      // Copied, since a file on disk cannot be read again once it has been painted over.
      const copy = async (file: InputFile): Promise<InputFile> => ({
        ...file,
        content: new Blob([await bytesOf(file)]),
      });
      const masks = await Promise.all(images.map(copy));
      return { ...(await inWorker('merge', masks, angles)), masks, layout, coords, projection };
    });
  }

  saveMap(encoding: Encoding): Promise<boolean> {
    return this.save('face-map.png', ({ data, width, height }) => {
      const { angles, projection, layout } = this.session.faceMap ?? {};
      const map = { data, width, height, angles, projection: layout === 'projection' ? projection : undefined };
      return inWorker('encodeMap', map, encoding);
    });
  }

  saveMasks(): Promise<boolean> {
    return this.save('face-masks.zip', (map) => inWorker('zipMasks', map, this.session.faceMap?.angles ?? usualAngles));
  }

  private save(name: string, encode: (map: ThresholdMap) => Promise<Uint8Array>): Promise<boolean> {
    const { map } = this;
    return this.session.notices.during(`Saving ${name}`, async () => map && download(name, await encode(map)));
  }

  private make(
    title: string,
    build: (prepared: PreparedCharacter) => Promise<Omit<FaceMap, 'meshId'>>,
  ): Promise<boolean> {
    const { session } = this;
    const ticket = ++this.latest;
    session.notices.clear();
    return session.notices.during(title, async () => {
      const prepared = session.model?.prepared;
      if (!prepared) return;
      const map = await build(prepared);
      if (ticket === this.latest) session.edit({ faceMap: { ...map, meshId: meshId(prepared) } });
    });
  }
}
