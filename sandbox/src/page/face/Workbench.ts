import type { PreparedCharacter } from '@celkit/character';
import type { Encoding } from '@celkit/sdf-gen';
import { expandInput, type InputFile } from '../../load/index.ts';
import { baseName } from '../../load/input/paths.ts';
import { plansOf } from '../controls/selection.ts';
import { bytesOf, isImage } from '../open/textures.ts';
import { download } from '../save/download.ts';
import { withValue } from '../state/lookEdits.ts';
import { memo } from '../state/memo.ts';
import type { Plan } from '../state/plans.ts';
import type { Session } from '../state/Session.ts';
import { pathOf } from '../state/scope.ts';
import { inWorker } from '../worker/inWorker.ts';
import { readDroppedMap, thresholdRecord, useFaceMap } from './dropped.ts';
import { type FaceMap, faceMaterials, faceMesh, isBrought, type LaidMap, type Recipe, wearersOf } from './faceMap.ts';
import { usualAngles } from './masks.ts';
import { axisOf, mapIn, turnedOver } from './wear.ts';

const usualRecipe: Recipe = { nose: 1, cheek: 1, size: 512 };

/** Makes face maps for the model on stage. Each result is a step of undo. */
export class Workbench {
  /** What the sliders show until its bake is done. */
  draft?: Recipe;
  private latest = 0;
  private readonly read = memo((prepared: PreparedCharacter, ..._changes: unknown[]) =>
    mapIn(prepared, this.plan as Plan),
  );

  constructor(private readonly session: Session) {}

  /** How the largest part of the face is drawn, if there is a face. */
  get plan(): Plan | undefined {
    const prepared = this.session.performer?.prepared;
    return prepared && plansOf(this.session)[faceMaterials(prepared)[0]];
  }

  get recipe(): Recipe {
    return this.draft ?? this.session.faceMap?.recipe ?? usualRecipe;
  }

  /** Those at which masks are saved. */
  get angles(): number[] {
    return this.session.faceMap?.angles ?? usualAngles;
  }

  /** The map that the face wears: the workbench's, the look's or the model's. */
  get map(): LaidMap | undefined {
    const [{ outfit }, { plan }] = [this.session, this];
    if (!outfit || outfit.faceMap || !plan) return outfit?.faceMap;
    const { prepared } = outfit.performer;
    const { maps, channels, bakedFaceMap, faceMapFlipped } = plan;
    return this.read(prepared, maps.face?.image, JSON.stringify(channels), bakedFaceMap, faceMapFlipped);
  }

  /** Whether a map from a file is read as painted for light from the right. Absent for a map that was made here. */
  get flipped(): boolean | undefined {
    const [{ faceMap }, { plan }] = [this.session, this];
    if (faceMap) return isBrought(faceMap) ? faceMap.flipped === true : undefined;
    return plan?.maps.face && !plan.bakedFaceMap ? plan.faceMapFlipped : undefined;
  }

  flip(flipped: boolean): void {
    const { session, plan } = this;
    const { faceMap, performer } = session;
    if (!plan || !performer) return;
    if (faceMap) {
      this.use({ ...turnedOver(faceMap, axisOf(plan, faceMap.layout)), flipped, warnings: [] });
      return;
    }
    const { prepared } = performer;
    const look = wearersOf(prepared, 'uv').reduce((edited, index) => {
      const path = pathOf({ kind: 'part', name: prepared.parts[index].name }, edited, prepared);
      return withValue(edited, [...path, 'faceMapSide'], flipped ? 'right' : 'left');
    }, session.work.look);
    session.edit({ look });
  }

  use(map: FaceMap, gesture?: string): void {
    useFaceMap(this.session, { recipe: this.session.faceMap?.recipe, ...map }, gesture);
  }

  async bake(): Promise<void> {
    const { recipe, session } = this;
    const wasPainted = session.faceMap?.painted;
    const isDone = await this.make('Baking the face map', async (prepared) => {
      const { masks: _, coords: __, ...baked } = await inWorker('bake', faceMesh(prepared), recipe);
      return { ...baked, recipe, layout: baked.projection ? 'projection' : 'uv' };
    });
    if (this.draft === recipe) this.draft = undefined;
    if (isDone && wasPainted) session.notices.tell('The bake replaced your painting.', ['Undo', () => session.undo()]);
    session.changed();
  }

  /** A saved map, or masks. Those are taken to lie as the map on show does, being often painted over its masks. */
  take(dropped: InputFile[] | Promise<InputFile[]>, angles?: number[]): Promise<boolean> {
    return this.make('Merging the masks', async (prepared) => {
      const { map } = this;
      const { compare } = new Intl.Collator('en', { numeric: true });
      const images = (await expandInput(await dropped)).filter(isImage).sort((a, b) => compare(a.path, b.path));
      if (!images.length) throw new Error('No images were found: drop a face map, or masks in which white is lit');
      // Copied, since a file on disk cannot be read again once it has been painted over.
      const bytes = await Promise.all(images.map(bytesOf));
      const name = baseName(images[0].path);
      if (images.length === 1 && (thresholdRecord(name, bytes[0]) || /map/i.test(name))) {
        return readDroppedMap(prepared, name, bytes[0]);
      }
      const masks = images.map(({ path }, index) => ({ path, content: new Blob([bytes[index]]) }));
      return { ...(await inWorker('merge', masks, angles, map)), masks };
    });
  }

  saveMap(encoding: Encoding): Promise<boolean> {
    return this.save('face-map.png', ({ data, right, width, height, layout, projection }) => {
      const { angles } = this.session.faceMap ?? {};
      const map = { data, right, width, height, angles, projection: layout === 'projection' ? projection : undefined };
      return inWorker('encodeMap', map, right ? 'rg16' : encoding);
    });
  }

  saveMasks(): Promise<boolean> {
    return this.save('face-masks.zip', ({ data, right, width, height, layout, projection }) => {
      const map = { data, right, width, height, layout, projection: layout === 'projection' ? projection : undefined };
      return inWorker('zipMasks', map, this.angles);
    });
  }

  private save(name: string, encode: (map: LaidMap) => Promise<Uint8Array>): Promise<boolean> {
    const { map } = this;
    return this.session.notices.during(`Saving ${name}`, async () => map && download(name, await encode(map)));
  }

  private make(title: string, build: (prepared: PreparedCharacter) => Promise<FaceMap>): Promise<boolean> {
    const { session } = this;
    const ticket = ++this.latest;
    session.notices.clear();
    return session.notices.during(title, async () => {
      const { model } = session;
      if (!model) return;
      const map = await build(model.prepared);
      if (ticket === this.latest && session.model?.source === model.source) this.use(map);
    });
  }
}
