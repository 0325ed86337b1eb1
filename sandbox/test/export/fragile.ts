import { build, image, person, tube } from '../../../packages/character/test/figure.ts';

export const fragileLook = { version: 1, extends: 'ink', materials: { Dress: { maps: { light: 'Mine.png' } } } };

/** Curved both ways. A simplifier would take a straight tube's inner vertices, and their data with them. */
const barrel = (radius, bottom, top) => (u, v) => tube(radius + 0.04 * Math.sin(Math.PI * v), bottom, top)(u, v);

/**
 * A figure with all that optimisers harm: colour under zero alpha, a map of data, second UVs, data in vertex colours,
 * and enough plain colours for a palette.
 */
export function fragileFigure() {
  const { face, eye, hair } = person();
  const bands = [0, 1, 2, 3, 4].map((band) => ({
    name: `Band ${band}`,
    sheets: [{ at: barrel(0.16, 0.1 * band, 0.1 * band + 0.06), steps: 8 }],
    baseColor: [band / 4, 0.5, 1 - band / 4, 1],
  }));
  const paint = (u, v) => [60 + 150 * u, 90, 200 - 120 * v, 0];
  const dress = {
    name: 'Dress',
    sheets: [{ at: barrel(0.1, 0, 1.34), steps: 16 }],
    paint,
    vertexColors: 'data',
    alphaMode: 'opaque',
  };
  const character = build([face, eye, hair, dress, ...bands]);
  const { mesh, materials, images } = character;
  for (const material of materials.slice(-bands.length)) material.maps = {};
  images.push(image('Mine.png', (u, v) => [0, u < 0.5 ? 128 : 20, 255 * ((32 * v) & 1), u < 0.25 ? 0 : 255]));
  const heights = mesh.positions.filter((_, at) => at % 3 === 1);
  mesh.uvs2 = mesh.uvs.map((value) => 0.25 + value / 2);
  mesh.colors = new Float32Array(heights.length * 4).map(
    (_, at) => (heights[at >> 2] < 0.7 ? 0.2 : 0.4) + (at % 4) / 5,
  );
  mesh.outlineScales = heights.map((height) => (height < 0.7 ? 0.4 : 2));
  return character;
}
