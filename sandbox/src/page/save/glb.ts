import type { Character, Image, MapSlot } from '@celkit/character';
import { type Look, resolveMaterial } from '@celkit/look';
import { encodeMap } from '@celkit/sdf-gen';
import { findImage } from '@celkit/shading';
import { faceMaterials } from '../face/faceMap.ts';
import { withValue } from '../state/lookEdits.ts';
import type { Session } from '../state/Session.ts';
import type { Model } from '../state/work.ts';
import { download } from './download.ts';

/** The character with the user's maps as its own, since a GLB cannot refer to files beside it. */
function withMapsInside({ work, faceMap }: Session, { source, prepared }: Model): Character {
  const images = [...source.images, ...work.textures.map(({ image }) => image)];
  let face: Image | undefined;
  if (faceMap?.layout === 'uv') {
    face = { name: 'face-map.png', width: faceMap.width, height: faceMap.height, data: encodeMap(faceMap, 'rg16') };
  }
  const materials = source.materials.map((material, index) => {
    const maps = { ...material.maps };
    const use = (slot: MapSlot, image: Image | undefined): void => {
      if (!image) return;
      if (!images.includes(image)) images.push(image);
      maps[slot] = { wrapU: 'repeat', wrapV: 'repeat', ...maps[slot], image: images.indexOf(image) };
    };
    if (faceMaterials(prepared).includes(index)) use('face', face);
    const named = resolveMaterial(work.look, prepared.parts[index].role, material.name).maps ?? {};
    for (const [slot, file] of Object.entries(named) as [MapSlot, string | null][]) {
      if (file === null) delete maps[slot];
      else use(slot, findImage(images, file));
    }
    return { ...material, maps };
  });
  return { ...source, images, materials };
}

function withoutMaps(look: Look): Look {
  const named = (['roles', 'materials'] as const).flatMap((key) =>
    Object.keys(look[key] ?? {}).map((name) => [key, name]),
  );
  return [['defaults'], ...named].reduce((rest, path) => withValue(rest, [...path, 'maps'], undefined), look);
}

export function saveGlb(session: Session): Promise<boolean> {
  return session.notices.during('Writing the GLB', async () => {
    const { exportGlb } = await import('../../export/index.ts');
    const { model, work, faceMap, notices } = session;
    if (!model) return;
    download(model.source.fileName, exportGlb(withMapsInside(session, model), withoutMaps(work.look)));
    if (faceMap?.layout === 'projection') notices.tell('A projected face map does not fit in a GLB, and was left out.');
  });
}
