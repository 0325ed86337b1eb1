import type { Character } from '../data/character.ts';
import { type Game, games, type Material } from '../data/material.ts';
import { texelAt } from '../maps/thumbnail.ts';
import { best, countBy, toSrgb } from '../maths.ts';
import { profiles } from './profiles/index.ts';

/** 0.5, and what it becomes each time that an importer or exporter takes vertex colours for sRGB. */
const halves = [0.5, 0.214, 0.0376];

const isNear = (value: number, target: number): boolean => Math.abs(value - target) < 0.02;
const timesDecoded = (value: number): number =>
  halves.findIndex((half) => Math.abs(value - half) < 0.002 + 0.06 * half);
const isHalf = (value: number): boolean => timesDecoded(value) >= 0;

interface Sample {
  color: number[];
  vertex: number;
  material: Material;
}

function sampleColors({ mesh: { colors, indices }, materials }: Character): Sample[] {
  const samples: Sample[] = [];
  const step = 16 * Math.ceil(indices.length / 160_000);
  for (const material of materials) {
    const { indexStart, indexCount, vertexColors } = material;
    for (
      let corner = indexStart;
      colors && vertexColors !== 'none' && corner < indexStart + indexCount;
      corner += step
    ) {
      const vertex = indices[corner];
      samples.push({ color: [...colors.subarray(vertex * 4, vertex * 4 + 4)], vertex, material });
    }
  }
  return samples;
}

const shareOf = (samples: Sample[], test: (sample: Sample) => unknown): number =>
  samples.filter(test).length / samples.length;

/**
 * If the vertex colours are data, gives the games that paint them so, which may be none. It also undoes what an
 * exporter did to them.
 */
export function findVertexData(character: Character): Game[] | undefined {
  const samples = sampleColors(character);
  // Several games paint nearly every vertex (1, at most 0.5, 0 or 0.5), which nobody would choose as a tint.
  const typical = samples.filter(
    ({ color: [red, green, blue] }) => red >= 0.98 && green <= 0.55 && (isHalf(blue) || blue < 0.02),
  );
  // Without a texture, pink is a colour like any other, unless it has an alpha that nothing blends by.
  const vouched = typical.filter(
    ({ color, material: { maps, alphaMode } }) => maps.base || (color[3] < 0.55 && alphaMode === 'opaque'),
  );
  const withHalves = typical.filter(({ color }) => isHalf(color[2]));
  if (!(vouched.length > 0.6 * samples.length && withHalves.length > 0.1 * samples.length))
    return looksLikeData(character, samples) ? [] : undefined;

  mendColors(character, typical, shareOf(typical, ({ color }) => color[3] < 0.55) < 0.05);
  const greenless = shareOf(typical, ({ color }) => color[1] < 0.005);
  return games.filter((game) => profiles[game].signs.paintsVertices?.(greenless));
}

/** Most values are a half, which shows how often they were decoded. A lost alpha was a half too. */
function mendColors(character: Character, samples: Sample[], lostAlpha: boolean): void {
  const counts = countBy(samples.flatMap(({ color }) => color.slice(0, 3).map(timesDecoded)));
  const times = best([0, 1, 2], (each) => counts.get(each) ?? 0) ?? 0;
  if (times === 0 && !lostAlpha) return;
  const encoded = (value: number): number => (times === 0 ? value : toSrgb(times === 1 ? value : toSrgb(value)));
  const colors = character.mesh.colors?.map((value, at) =>
    at % 4 === 3 ? value * (lostAlpha ? 0.5 : 1) : encoded(value),
  );
  character.mesh = { ...character.mesh, colors };
}

/** Vivid colours at a slider's stops, or black, over textures that have colours of their own. */
function looksLikeData({ mesh: { uvs }, images }: Character, samples: Sample[]): boolean {
  const textured = samples.filter(({ material }) => material.maps.base);
  const vividness = (color: ArrayLike<number>): number =>
    Math.max(color[0], color[1], color[2]) - Math.min(color[0], color[1], color[2]);
  const atStops = shareOf(textured, ({ color }) => {
    const rgb = color.slice(0, 3);
    const ends = rgb.filter((value) => isNear(value, 0) || isNear(value, 1)).length;
    return Math.max(...rgb) < 0.02 || (vividness(rgb) > 0.15 && ends + rgb.filter(isHalf).length >= 2);
  });
  const painted = shareOf(textured, ({ vertex, material }) => {
    const image = images[material.maps.base?.image ?? 0];
    const at = texelAt(image, uvs[vertex * 2], uvs[vertex * 2 + 1]);
    return vividness(image.data.subarray(at, at + 3)) > 16;
  });
  return atStops > 0.3 && painted > 0.1;
}

/**
 * Keeps data from tinting. It is read where its channels are known, and otherwise ignored. `byVertices` is as
 * `findVertexData` gives it. No game tints a texture.
 */
export function settleVertexColors(
  character: Character,
  byVertices: Game[] | undefined,
  game: Game | undefined,
  report: string[],
): void {
  const anyColors = game && profiles[game].anyVertexColorsAreData;
  const isKnown = anyColors || (byVertices?.length ?? 0) > 0;
  if (anyColors && !byVertices?.length) mendColors(character, sampleColors(character), false);
  const changed = character.materials.filter(
    ({ vertexColors, maps }) =>
      (vertexColors === 'tint' && (byVertices || (game && maps.base))) ||
      (vertexColors === 'data' && byVertices?.length),
  );
  for (const material of changed) {
    // One colour throughout is an exporter's filler, and would take away a whole part's line.
    const isRead = isKnown && !(anyColors && isUniform(character, material));
    Object.assign(material, isRead ? { vertexColors: 'data', gameVertexColors: true } : { vertexColors: 'none' });
  }
  if (changed.length === 0) return;
  report.push(
    changed.some(({ gameVertexColors }) => gameVertexColors)
      ? 'Read the vertex colours as shading data, not as tints, because they have the values that the games use.'
      : 'Ignored the vertex colours, which seem to be data that shading has no use for. A look’s "vertexColors": "tint" draws them.',
  );
}

function isUniform({ mesh: { colors, indices } }: Character, { indexStart, indexCount }: Material): boolean {
  const vertices = indices.subarray(indexStart, indexStart + indexCount);
  return vertices.every((vertex) => colors?.[vertex * 4] === colors?.[vertices[0] * 4]);
}
