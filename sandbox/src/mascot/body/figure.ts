import { profile } from '../modelling/curves.ts';
import { type Rail, rail } from '../modelling/sweep.ts';
import { normalise, radians, type Vec3 } from '../modelling/vector.ts';

/** A form to cut clothes on: degrees round it from the front toward her left, a height, and metres off it. */
type Form = (around: number, y: number, ease?: number) => Vec3;

/** A form from level sections, lowest first: y, half the width, and the reach in front and behind. */
export function createForm(...sections: [y: number, side: number, front: number, back: number][]): Form {
  const [side, front, back] = [1, 2, 3].map((index) =>
    profile(...sections.map((row): [number, number] => [row[0], row[index]])),
  );
  return (around, y, ease = 0) => {
    const [sine, cosine] = [Math.sin(radians(around)), Math.cos(radians(around))];
    const middle = (front(y) - back(y)) / 2;
    return [(side(y) + ease) * sine, y, middle + ((front(y) + back(y)) / 2 + ease) * cosine];
  };
}

/** The blouse, and the skirt below it. */
export const figure = createForm(
  [0.44, 0.186, 0.16, 0.165],
  [0.5, 0.165, 0.14, 0.146],
  [0.58, 0.127, 0.106, 0.115],
  [0.65, 0.088, 0.074, 0.075],
  [0.695, 0.069, 0.061, 0.056],
  [0.74, 0.072, 0.066, 0.056],
  [0.795, 0.08, 0.076, 0.06],
  [0.85, 0.082, 0.058, 0.056],
  [0.882, 0.056, 0.038, 0.046],
  [0.9, 0.032, 0.027, 0.037],
);

/** A rail for something that lies on the trunk. */
export const trunkRail = (path: (t: number) => Vec3): Rail => rail(path, ([x, , z]) => normalise([x, 0.02, z]));
