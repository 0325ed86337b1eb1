import type { Image } from '@celkit/character';
import type { Look } from '@celkit/look';
import { modelFiles } from '../../sandbox/cli/modelFiles.ts';
import type { LocalFile, LocalRequest, Studio } from '../../sandbox/cli/studio.ts';
import type { ModelReport } from '../../sandbox/src/still/request.ts';

/** From the front, from the side, and from behind. */
const lights = [
  { azimuth: 40, elevation: 30 },
  { azimuth: -85, elevation: 15 },
  { azimuth: 140, elevation: 25 },
];

/** One framing of a character. `final` and `lit` have a picture for each light. */
export interface Views {
  final: Image[];
  lit: Image[];
  base: Image;
  roles: Image;
  emission: Image;
}

export interface Drawn {
  body: Views;
  face: Views;
  model: ModelReport;
}

export async function drawCharacter(
  studio: Studio,
  path: string,
  height: number,
  style: { look?: Look; images: LocalFile[] },
): Promise<Drawn> {
  const files = modelFiles(path);
  let model: ModelReport | undefined;
  const viewsOf = async (frame: 'body' | 'face', width: number): Promise<Views> => {
    const draw = async (request: Partial<LocalRequest>): Promise<Image> => {
      const still = await studio.render({ files, ...style, frame, width, height, pose: 'relaxed', ...request });
      model ??= still.model;
      return still.image;
    };
    const mask = (view: string, light = lights[0]): Promise<Image> =>
      draw({ view, light, antialias: false, background: [0, 0, 0, 0] });
    const [final, lit]: Image[][] = [[], []];
    for (const light of lights) final.push(await draw({ light }));
    for (const light of lights) lit.push(await mask('lit', light));
    return { final, lit, base: await mask('base'), roles: await mask('roles'), emission: await mask('emission') };
  };
  const body = await viewsOf('body', Math.round(height * 0.6));
  const face = await viewsOf('face', Math.round(height * 0.9));
  return { body, face, model: model as ModelReport };
}
