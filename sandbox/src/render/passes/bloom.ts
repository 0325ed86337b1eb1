import type { SceneSettings } from '@celkit/look';
import type { Texture2D } from 'regl';
import { culling, DrawList, type PassContext, type Piece } from '../drawList.ts';
import { halfFloatExtensions } from '../gpu/context.ts';
import type { Draw } from '../gpu/gpu.ts';
import { Target } from '../gpu/target.ts';
import type { Graph, Terms } from '../shader/link.ts';
import { cameraFragment, fullScreenVertex } from '../terms/geometry.ts';
import { cutoutTerms, materialGraph } from '../terms/surface.ts';
import { occludes } from './prepass.ts';
import { screenDraw } from './screenDraw.ts';

/** Fixed, so that a glow is as wide in a thumbnail as in a poster. */
const sourceHeight = 512;
const levelCount = 5;

export interface BloomDraws {
  source: Draw[];
  /** Each draws into one level: down the chain, then back up. */
  blur: { level: number; draws: Draw[] }[];
  composite: Draw[];
}

function blurGraph(tapCount: number, tap: (index: string) => string): Graph {
  const taps = Array.from({ length: tapCount }, (_, index) => index);
  const fragment: Terms = Object.fromEntries(taps.map((index) => [`vec3 tap${index}`, tap(`${index}.0`)]));
  const sum = taps.map((index) => `texture2D(sourceMap, tap${index}.xy).rgb * tap${index}.z`).join(' + ');
  return { vertex: fullScreenVertex, fragment: { ...fragment, 'vec4 pixel': `vec4(${sum}, 0.6)` } };
}

const compositeGraph: Graph = {
  vertex: fullScreenVertex,
  fragment: {
    ...cameraFragment,
    'vec4 picture': 'texture2D(pictureMap, fragCoord.xy / canvasSize)',
    'vec3 under': 'postSrgbDecode(picture.rgb)',
    // The picture is tone-mapped already, so the glow fills the room that is left and never clips.
    'vec3 glow': 'texture2D(sourceMap, screenUv).rgb * (1.0 - under)',
    'vec3 over': 'postSrgbEncode(postBloom(under, glow, postBloomTint, postBloomIntensity))',
    'vec4 pixel': 'vec4(over, max(picture.a, max(over.r, max(over.g, over.b))))',
  },
};

/** Draws what glows into a small target, blurs it, and lays it over the multisampled picture. */
export class Bloom {
  private readonly levels: Target[];
  private readonly texelSizes: number[][];
  private readonly picture: Texture2D;
  private readonly copy = { copy: true, x: 0, y: 0, width: 1, height: 1 };

  constructor(private readonly context: PassContext) {
    const { regl } = context.gpu;
    const type = halfFloatExtensions.every((name) => regl.hasExtension(name)) ? 'half float' : 'uint8';
    this.levels = Array.from(
      { length: levelCount },
      (_, level) => new Target(regl, { type, filter: 'linear', depth: level === 0 }),
    );
    this.texelSizes = this.levels.map(() => [1, 1]);
    this.picture = regl.texture({ width: 1, height: 1 });
    context.frame.pictureMap = this.picture;
  }

  /** Absent when nothing blooms. */
  build(pieces: readonly Piece[], scene: SceneSettings): BloomDraws | undefined {
    const glows = ({ plan }: Piece): boolean => plan.techniques.bloomSource !== 'off';
    if (scene.techniques.bloom === 'off' || !pieces.some(glows)) return undefined;
    const { context } = this;
    const list = new DrawList(context);
    for (const piece of pieces.filter((candidate) => glows(candidate) || occludes(candidate))) {
      const { plan, actor } = piece;
      const { vertex, fragment } = materialGraph(plan);
      const color = {
        off: 'vec3(0.0)',
        emission: 'postBloomBright(emitted, bloomSourceFactor, 0.0, 0.0)',
        bright: 'postBloomBright(inked, bloomSourceFactor, postBloomThreshold, postBloomKnee)',
      }[plan.techniques.bloomSource];
      const own = { 'vec2 screenUv': 'onScreen.xy / onScreen.w * 0.5 + 0.5', 'vec4 pixel': `vec4(${color}, 1.0)` };
      list.add(
        piece,
        actor.geometry.surfaces[plan.index].whole,
        {
          vertex: { ...vertex, 'vec4 onScreen': 'clipPosition' },
          fragment: { ...fragment, ...cutoutTerms(plan), ...own },
        },
        { cull: culling(plan), depth: { func: 'lequal' } },
      );
    }

    const from = (level: number): Draw['values'] => ({
      sourceMap: this.levels[level].color,
      sourceTexel: this.texelSizes[level],
    });
    const down = blurGraph(5, (index) => `postBloomDownTap(uv, ${index}, sourceTexel)`);
    const up = blurGraph(9, (index) => `postBloomUpTap(uv, ${index}, sourceTexel, postBloomRadius)`);
    // On the way up each level keeps a share of its own, so the glow has a bright core and a wide skirt.
    const mixIn = { blend: { enable: true, func: { src: 'src alpha', dst: 'one minus src alpha' } } } as const;
    const blur: BloomDraws['blur'] = [];
    for (let level = 1; level < levelCount; level++) {
      blur.push({ level, draws: [screenDraw(context, down, {}, scene, from(level - 1))] });
    }
    for (let level = levelCount - 2; level > 0; level--) {
      blur.push({ level, draws: [screenDraw(context, up, mixIn, scene, from(level + 1))] });
    }
    return { source: list.draws, blur, composite: [screenDraw(context, compositeGraph, {}, scene, from(1))] };
  }

  /** Before the picture: draws and blurs the sources. */
  prepare({ source, blur }: BloomDraws): void {
    const { gpu, frame } = this.context;
    const width = Math.min(Math.round((sourceHeight * frame.bufferSize[0]) / frame.bufferSize[1]), 2048);
    for (let level = 0; level < levelCount; level++) {
      const target = this.levels[level];
      target.resize(Math.max(width >> level, 1), sourceHeight >> level);
      this.texelSizes[level][0] = 1 / target.width;
      this.texelSizes[level][1] = 1 / target.height;
    }
    gpu.drawInto(this.levels[0], source, 'all');
    for (let step = 0; step < blur.length; step++)
      gpu.drawInto(this.levels[blur[step].level], blur[step].draws, 'nothing');
  }

  /** After the picture, with the canvas as the target. */
  composite(draws: BloomDraws): void {
    const { copy, picture } = this;
    const { gpu, frame } = this.context;
    copy.width = frame.canvasSize[0];
    copy.height = frame.canvasSize[1];
    picture.resize(copy.width, copy.height);
    picture.subimage(copy);
    gpu.draw(draws.composite);
  }
}
