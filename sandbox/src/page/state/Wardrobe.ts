import type { Image, PreparedCharacter } from '@celkit/character';
import type { Look } from '@celkit/look';
import type { Performer } from '../../render/index.ts';
import { type FaceMap, faceMaterials, type LaidMap } from '../face/faceMap.ts';
import { fitted } from '../face/layouts.ts';
import { wear } from '../face/wear.ts';
import { memo } from './memo.ts';
import type { Player } from './Player.ts';
import type { Texture } from './work.ts';

export interface Outfit {
  /** The same object for as long as the prepared character is. Its images include the user's. */
  performer: Performer;
  /** The user's look, with the workbench's face map named in it. */
  look: Look;
  /** That map as the face reads it, and the image that holds it. */
  faceMap?: LaidMap;
  faceImage?: Image;
}

const sameBytes = (a: Image, b: Image): boolean =>
  a.width === b.width && a.data.length === b.data.length && a.data.every((byte, at) => byte === b.data[at]);

/** Puts the user's textures and face map on the model, doing again only what a change calls for. */
export class Wardrobe {
  private last?: { map: LaidMap; image: Image };

  constructor(private readonly player: Player) {}

  private readonly performerOf = memo((original: PreparedCharacter): Performer => {
    const prepared = { ...original, character: { ...original.character } };
    return { prepared, pose: this.player.bind(prepared) };
  });

  private readonly fit = memo(fitted);

  readonly dress = memo(
    (original: PreparedCharacter, look: Look, textures: readonly Texture[], map: FaceMap | undefined): Outfit => {
      const performer = this.performerOf(original);
      const { character } = performer.prepared;
      character.images = [...original.character.images, ...textures.map(({ image }) => image)];
      if (!map || !faceMaterials(original).length) return { performer, look };
      const faceMap = this.fit(original, map);
      const worn = wear(performer.prepared, look, faceMap);
      // An image that is the same object is not uploaded again.
      const { last } = this;
      const image = last?.map === faceMap && sameBytes(last.image, worn.image) ? last.image : worn.image;
      this.last = { map: faceMap, image };
      character.images.push(image);
      return { performer, look: worn.look, faceMap, faceImage: image };
    },
  );
}
