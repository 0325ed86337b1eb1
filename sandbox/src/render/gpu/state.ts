import { seeThroughPasses } from '@celkit/see-through';
import type { BlendFactor, DrawState } from '@celkit/shading';
import type { BlendingFunction, DrawConfig } from 'regl';

const stencils = new Map(seeThroughPasses().map(({ name, regl }) => [name, regl.stencil]));

const factor = (name: BlendFactor): BlendingFunction =>
  (name === 'src' ? 'src color' : name.replaceAll('-', ' ')) as BlendingFunction;

export function reglState(state: DrawState): DrawConfig {
  const { cull, depthTest = 'less', depthWrite = true, colorWrite = true, blend, alphaToCoverage, stencil } = state;
  const [srcRGB, dstRGB, srcAlpha, dstAlpha] = blend ? [...blend.color, ...blend.alpha].map(factor) : [];
  return {
    cull: { enable: cull !== undefined, face: cull ?? 'back' },
    depth: depthTest === 'none' ? { enable: false } : { func: depthTest, mask: depthWrite },
    colorMask: [colorWrite, colorWrite, colorWrite, colorWrite],
    ...(blend && { blend: { enable: true, func: { srcRGB, dstRGB, srcAlpha, dstAlpha } } }),
    ...(alphaToCoverage && { sample: { alpha: true } as DrawConfig['sample'] }),
    ...(stencil && { stencil: stencils.get(stencil) }),
  };
}
