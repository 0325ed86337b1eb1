import { declareInputs, type Input } from './shader/inputs.ts';
import type { Terms } from './shader/terms.ts';

/** What a renderer adds to every shader. Keep one object for each kind, since programs are cached by it. */
export interface Host {
  /**
   * They replace the shading's terms of the same names. A host must say where its vertices are, in world space:
   * the varyings `worldPosition`, `worldNormal` and `smoothNormal`, and for geometric edges `edgeStart`, `edgeEnd`,
   * `edgeLeft` and `edgeRight`. The README lists the terms that it may want to replace.
   */
  terms: Terms;
  /** What those terms use, beyond the shading's own inputs. */
  inputs?: readonly Input[];
  /** Its images are at full size, so hulls may read their colour from `meshBase` and save a fetch. */
  presamples?: boolean;
  /** It has a stencil buffer. Otherwise brows and eyes are marked in the picture's alpha, which costs more draws. */
  stencil?: boolean;
}

/** WebGPU's depth runs from 0, and its screen and render targets from the top. */
export const webGpuConventions: Terms = `
  float minClipDepth = 0.0;
  vec2 clipOrigin = vec2(1.0, 0.0);
  vec3 screenAxes = vec3(1.0, -1.0, 1.0);`;

/** For a mesh that is posed already. */
export const plainHost: Host = {
  terms: `
    varying vec3 worldPosition = (worldFromModel * vec4(meshPosition, 1.0)).xyz;
    varying vec3 worldNormal = normalize((worldFromModel * vec4(meshNormal, 0.0)).xyz);
    varying vec3 smoothNormal = normalize((worldFromModel * vec4(meshSmoothNormal, 0.0)).xyz);
    // One value for the sun and one for the material are easier to change than their product.
    vec3 sunlitBase = base * sunlight;`,
  inputs: [
    ...declareInputs('vertex', 'vec3 meshNormal meshSmoothNormal'),
    ...declareInputs('actor', 'mat4 worldFromModel'),
  ],
};
