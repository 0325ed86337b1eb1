import type { SceneSettings } from '@celkit/look';
import { alphaBlend, type PassContext } from '../drawList.ts';
import type { Draw } from '../gpu/gpu.ts';
import { cameraVertex } from '../terms/geometry.ts';
import { castShadowTerms } from '../terms/lit.ts';
import { screenDraw } from './screenDraw.ts';

/** The shadow on an unseen floor. It draws first, so the character covers it. */
export function groundDraw(context: PassContext, scene: SceneSettings): Draw {
  const graph = {
    vertex: {
      ...cameraVertex,
      'vec3 worldPosition': 'feet + vec3(meshCorner.x, 0.0, -meshCorner.y) * shadowGroundFadeDistance',
      'vec3 shadowAt':
        'shadowPosition(worldPosition, vec3(0.0, 1.0, 0.0), toLight, lightFromWorld, vec2(-1.0), shadowMapSize, 0.0, 0.0)',
    },
    fragment: {
      ...castShadowTerms(),
      'vec4 shade':
        'shadowGround(castLit, worldPosition - feet, toLight, shadowGroundTint, shadowGroundOpacity, shadowGroundFadeDistance)',
      'vec4 pixel': 'vec4(postSrgbEncode(shade.rgb), shade.a)',
    },
  };
  return screenDraw(context, graph, { blend: alphaBlend, cull: { enable: true, face: 'back' } }, scene);
}
