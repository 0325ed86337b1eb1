import * as ambient from '@celkit/ambient/wgsl';
import * as faceSdf from '@celkit/face-sdf/wgsl';
import * as lighting from '@celkit/lighting/wgsl';
import * as outline from '@celkit/outline/wgsl';
import * as post from '@celkit/post/wgsl';
import * as ramp from '@celkit/ramp/wgsl';
import * as seeThrough from '@celkit/see-through/wgsl';
import * as specular from '@celkit/specular/wgsl';
import * as ssrim from '@celkit/ssrim/wgsl';
import * as stockings from '@celkit/stockings/wgsl';
import * as toonDiffuse from '@celkit/toon-diffuse/wgsl';

/** Apart from the GLSL, so that a bundle for WebGL alone leaves them out. */
export const wgslChunks: Record<string, string> = /* @__PURE__ */ Object.assign(
  {},
  ambient,
  faceSdf,
  lighting,
  outline,
  post,
  ramp,
  seeThrough,
  specular,
  ssrim,
  stockings,
  toonDiffuse,
);
