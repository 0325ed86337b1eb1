import type { SceneSettings } from '@celkit/look';
import { alphaBlend, type PassContext } from '../drawList.ts';
import type { Draw } from '../gpu/gpu.ts';
import type { Terms } from '../shader/link.ts';
import { cameraFragment, fourWays, fullScreenVertex, sceneDepth } from '../terms/geometry.ts';
import { finished } from '../terms/surface.ts';
import { screenDraw } from './screenDraw.ts';

/** Lines over the picture, where the prepass's depth, normal or id changes. */
export function imageLineDraw(context: PassContext, scene: SceneSettings): Draw {
  const surface = (at: string): string =>
    `texture2D(surfaceMap, ${at}) * vec4(2.0, 2.0, 2.0, 1.0) - vec4(1.0, 1.0, 1.0, 0.0)`;
  const taps = fourWays((way) => `outlineImageUv(screenUv, ${way}, viewSize, outlineImageWidth)`);
  const fragment: Terms = {
    ...cameraFragment,
    ...Object.fromEntries(taps.map((code, index) => [`vec2 tap${index}`, code])),
    'float ownDepth': sceneDepth('screenUv'),
    'vec4 tapDepths': `vec4(${fourWays((_, index) => sceneDepth(`tap${index}`)).join(', ')})`,
    'mat4 tapSurfaces': `mat4(${fourWays((_, index) => surface(`tap${index}`)).join(', ')})`,
    // A line belongs to the nearest surface that it touches, and takes that one's fog.
    'float depth': 'min(ownDepth, min(min(tapDepths.x, tapDepths.y), min(tapDepths.z, tapDepths.w)))',
    'float line': `outlineImage(ownDepth, tapDepths, ${surface('screenUv')}, tapSurfaces, clipFromView, outlineImageDepthThreshold, outlineImageCreaseAngle)`,
    'vec4 pixel': `vec4(postSrgbEncode(${finished('imageLineColor', scene)}), line)`,
  };
  return screenDraw(context, { vertex: fullScreenVertex, fragment }, { blend: alphaBlend }, scene);
}
