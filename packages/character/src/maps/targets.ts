import type { Character } from '../data/character.ts';
import type { Material, Role } from '../data/material.ts';
import { best } from '../maths.ts';
import type { Summary } from '../survey/summary.ts';
import { stemOf } from '../words.ts';
import { type Subject, subjectOf } from './mapNames.ts';

/** A material, with what its base map's name and its role say that it paints. */
export interface Target extends Subject {
  material: Material;
  role: Role;
  area: number;
  /** Its base map is the one that most of its part uses, or has that map's name but for a number. */
  onMainAtlas: boolean;
}

export function describeTargets({ materials, images }: Character, roles: Role[], summaries: Summary[]): Target[] {
  const areaByRole = new Map<number | undefined, Record<'face' | 'hair' | 'body', number>>();
  for (const [index, { maps }] of materials.entries()) {
    const role = roles[index];
    const areas = areaByRole.get(maps.base?.image) ?? { face: 0, hair: 0, body: 0 };
    if (role === 'face' || role === 'hair') areas[role] += summaries[index].area;
    else if (role === 'skin' || role === 'cloth') areas.body += summaries[index].area;
    areaByRole.set(maps.base?.image, areas);
  }
  // A map belongs to an atlas: an ornament that is painted on the hair's takes the hair's light map.
  const subjects = new Map(
    [...areaByRole].map(([image, areas]) => {
      const subject = subjectOf(image === undefined ? '' : stemOf(images[image].name));
      return [
        image,
        { ...subject, part: subject.part ?? best(['face', 'hair', 'body'] as const, (part) => areas[part]) },
      ];
    }),
  );
  const mainAtlases = new Map<Subject['part'], number | undefined>();
  for (const part of ['face', 'hair', 'body'] as const) {
    const main = best(areaByRole, ([image, areas]) => (subjects.get(image)?.part === part ? areas[part] : 0));
    mainAtlases.set(part, main?.[0]);
  }
  const lettersOf = (image: number | undefined): string | undefined =>
    subjects.get(image)?.words.join('').replace(/\d/g, '');
  return materials.map((material, index) => {
    const image = material.maps.base?.image;
    const subject: Subject = subjects.get(image) ?? { words: [] };
    const main = mainAtlases.get(subject.part);
    const numbered = subject.part === 'body' && lettersOf(image) === lettersOf(main);
    return {
      ...subject,
      material,
      role: roles[index],
      area: summaries[index].area,
      onMainAtlas: subject.part !== undefined && (image === main || numbered || subject.part === 'weapon'),
    };
  });
}
