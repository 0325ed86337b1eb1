import { gradientFromStops, rampGradientParameters } from '@celkit/ramp';
import { rampGradient } from '@celkit/ramp/glsl';
import { toonBandParameters } from '@celkit/toon-diffuse';
import { toonBand, toonHalfLambert } from '@celkit/toon-diffuse/glsl';
import { type IUniform, type MeshStandardMaterial, MeshToonMaterial } from 'three';

// Every material shares these, so `band.set({ center: 0.1 })` restyles the character on the next frame.
export const band = toonBandParameters.create({ center: 0.04, softness: 0.012 });
export const ramp = rampGradientParameters.create(
  gradientFromStops([
    { position: 0, color: '#d4b6ca' },
    { position: 0.5, color: '#f8c4bc' },
    { position: 1, color: '#ffffff' },
  ]),
);

/** GLSL that defines `float lit(vec3 normal, vec3 toLight)`, in view space: 0 in shadow, 1 in light. */
export interface Shading {
  glsl: string;
  uniforms: Record<string, IUniform>;
}

export const bandShading: Shading = {
  uniforms: band.three,
  glsl: `${toonBandParameters.glsl}${toonHalfLambert}${toonBand}
    float lit(vec3 normal, vec3 toLight) {
      float h = toonHalfLambert(normal, toLight, 0.5);
      return toonBand(h, 0.5, fwidth(h), toonBandCenter, toonBandSoftness);
    }`,
};

/** A MeshToonMaterial with the colour, texture and transparency of a loaded material. */
function toonCopy(source: MeshStandardMaterial): MeshToonMaterial {
  const { name, color, map, vertexColors, side, transparent, opacity, alphaTest, depthWrite } = source;
  const copy = new MeshToonMaterial({
    name,
    color,
    map,
    vertexColors,
    side,
    transparent,
    opacity,
    alphaTest,
    depthWrite,
  });
  // Unlit materials have no emission.
  if (source.emissive)
    copy.setValues({
      emissive: source.emissive,
      emissiveMap: source.emissiveMap,
      emissiveIntensity: source.emissiveIntensity,
    });
  return copy;
}

/** Replaces the one function in which MeshToonMaterial turns a light into a tone. three does all the rest. */
export function toonMaterial(source: MeshStandardMaterial, shading: Shading): MeshToonMaterial {
  const material = toonCopy(source);
  material.customProgramCacheKey = () => shading.glsl;
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, ramp.three, shading.uniforms);
    // Only a face has this attribute, and only its shading reads it.
    shader.vertexShader = `attribute vec2 faceUv;
      varying vec2 vFaceUv;
      ${shader.vertexShader.replace('void main() {', '$& vFaceUv = faceUv;')}`;
    shader.fragmentShader = shader.fragmentShader.replace(
      '#include <gradientmap_pars_fragment>',
      `${rampGradientParameters.glsl}${rampGradient}${shading.glsl}
      vec3 getGradientIrradiance(vec3 normal, vec3 toLight) {
        return rampGradient(lit(normal, toLight), rampGradientLowStops, rampGradientHighStops);
      }`,
    );
  };
  return material;
}
