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
  /** Functions that its terms call, by name, in the language that it prints. */
  chunks?: ReadonlyMap<string, string>;
  /** Its images are at full size, so hulls may read their colour from `meshBase` and save a fetch. */
  presamples?: boolean;
  /** It uploads each map that is marked `srgb` as an sRGB texture. Otherwise shaders decode, after filtering. */
  decodesSrgb?: boolean;
  /** It has a stencil buffer. Otherwise brows and eyes are marked in the picture's alpha, which costs more draws. */
  stencil?: boolean;
}

/** WebGPU's depth runs from 0, and its screen and render targets from the top. */
export const webGpuConventions: Terms = `
  float minClipDepth = 0.0;
  vec2 clipOrigin = vec2(1.0, 0.0);
  vec3 screenAxes = vec3(1.0, -1.0, 1.0);`;

/**
 * For a host that sets `blendsLinear` to 1 where it blends in linear light, which would thin strokes and hide brows.
 * What lies under a stroke is not known, so its blend is made exact over a dark and a light grey, and is close between.
 */
export const linearBlending: Terms = `
  varying vec3 shownInk = postSrgbEncode(finalColor);
  // Most often another stroke.
  float darkPaper = min(shownInk.g + 0.04, 0.27);
  vec3 papers = postSrgbDecode(vec3(darkPaper, 0.75, 0.0));
  vec3 onDark = postSrgbDecode(mix(vec3(darkPaper), shownInk, coverage));
  vec3 onLight = postSrgbDecode(mix(vec3(0.75), shownInk, coverage));
  float paperLeft = (onLight.g - onDark.g) / (papers.y - papers.x);
  vec4 linearStroke = vec4((onDark - paperLeft * papers.x) / max(1.0 - paperLeft, 1e-3), 1.0 - paperLeft);
  vec4 stroke = mix(vec4(ink, coverage), linearStroke, blendsLinear);

  // Light hair over a dark brow.
  vec3 browTones = postSrgbDecode(vec3(0.2, mix(0.2, 0.8, cover), 0.8));
  float coverMark = mix(cover, (browTones.y - browTones.x) / (browTones.z - browTones.x), blendsLinear);`;

/** For a host that takes `detail` from 1 to 0 as a figure shrinks, and then draws `distantPicture` with no prepass. */
export const fadingDetail: Terms = `
  float rimEdge = rimEdge * mix(1.0, detail, rimByDepth);
  float fringeLit = mix(1.0, fringeLit, detail);
  varying float cover = mix(1.0, cover, detail);`;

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
