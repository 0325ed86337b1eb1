import {
  type Character,
  type Image,
  isFaceMapFlipped,
  type MapSlot,
  type Material,
  type Part,
  type PreparedCharacter,
} from '@celkit/character';
import { findImage, type Look, lookFiles, type MaterialSettings, resolveMaterial } from '@celkit/look';

export interface Dressed {
  source: Character;
  prepared: PreparedCharacter;
  /** As the file stores it. */
  look?: Look;
  /** The images that it names and does not carry, under those names. */
  named: Image[];
  warnings: string[];
}

/** Gives an image's index in a list, to which it is added if need be. */
function indexIn(images: Image[], image: Image): number {
  return images.includes(image) ? images.indexOf(image) : images.push(image) - 1;
}

/** A map that only the look's own channels explain stays the look's. */
function withMaps(material: Material, settings: MaterialSettings, named: Image[], images: Image[]): Material {
  const maps = { ...material.maps };
  let { mapLayout } = material;
  for (const [slot, file] of Object.entries(settings.maps ?? {}) as [MapSlot, string | null][]) {
    const image = named.find(({ name }) => name === file);
    const isRemapped = Object.values(settings.channels ?? {}).some((channel) => channel?.startsWith(`${slot}.`));
    if (!image || slot === 'face' || isRemapped) continue;
    maps[slot] = { wrapU: 'repeat', wrapV: 'repeat', ...maps[slot], nearest: undefined, image: indexIn(images, image) };
    if (slot === 'light') mapLayout = settings.layout ?? mapLayout;
  }
  return { ...material, maps, mapLayout };
}

function wearFaceMap(material: Material, part: Part, settings: MaterialSettings, image: Image, images: Image[]): void {
  const { faceMapSpace, faceMapSide = 'auto', channels } = settings;
  const hasAlpha = image.data.some((value, at) => at % 4 === 3 && value !== image.data[3]);
  const channel = 'rgba'.indexOf(/^face\.(.)$/.exec(channels?.faceThreshold ?? '')?.[1] ?? (hasAlpha ? 'a' : 'r'));
  const isProjected = faceMapSpace === 'projection';
  const flipped = faceMapSide === 'auto' ? !isProjected && isFaceMapFlipped(image, channel) : faceMapSide === 'right';
  material.maps.face = { image: indexIn(images, image), wrapU: 'clamp', wrapV: 'clamp' };
  material.faceMapFlipped = flipped || undefined;
  part.bakedFaceMap = isProjected || undefined;
}

/** Makes the maps that a look names the model's own as well, so that they also hold under any other look. */
export function withLookMaps(source: Character, prepared: PreparedCharacter, given: Look | undefined): Dressed {
  if (!given) return { source, prepared, named: [], warnings: [] };
  const { character } = prepared;
  const parts = prepared.parts.map((part) => ({ ...part }));
  const settings = parts.map(({ role, name }, at) =>
    resolveMaterial(given, role, character.materials[at].name, [], { name }),
  );

  // A face map stays in the look, to go wherever that is saved next. Other images are smaller as the file's own.
  const carried = Object.entries(given.images ?? {}).filter(
    ([name]) =>
      settings.some(({ maps }) => maps?.face === name) || !character.images.some((image) => image.name === name),
  );
  const look = { ...given, images: carried.length > 0 ? Object.fromEntries(carried) : undefined };
  const named: Image[] = [];
  const warnings: string[] = [];
  for (const name of lookFiles(look)) {
    const image = findImage(character.images, name);
    if (image) named.push(image.name === name ? image : { ...image, name });
    else warnings.push(`${name}: the look names this map, but no such image was found, so the exported file lacks it`);
  }

  const [sourceImages, images] = [[...source.images], [...character.images]];
  const materials = character.materials.map((material, index) => withMaps(material, settings[index], named, images));
  // Under a name of its own, because shading reads the map that a look names by that look's settings.
  const faceMaps = new Map<Image, Image>();
  for (const [index, { maps }] of settings.entries()) {
    const image = typeof maps?.face === 'string' ? findImage(character.images, maps.face) : undefined;
    if (!image) continue;
    const copy = faceMaps.get(image) ?? { ...image, name: `Face map ${faceMaps.size + 1} of the look` };
    faceMaps.set(image, copy);
    wearFaceMap(materials[index], parts[index], settings[index], copy, images);
  }
  // For when it is prepared again. Parts of one material that the look tells apart are left to the look.
  const sources = source.materials.map((material, index) => {
    const own = settings.filter((_, part) => parts[part].source === index);
    const agree = own.length > 0 && own.every(({ maps }) => JSON.stringify(maps) === JSON.stringify(own[0].maps));
    return agree ? withMaps(material, own[0], named, sourceImages) : material;
  });
  return {
    source: { ...source, images: sourceImages, materials: sources },
    prepared: { ...prepared, parts, character: { ...character, images, materials } },
    look,
    named,
    warnings,
  };
}
