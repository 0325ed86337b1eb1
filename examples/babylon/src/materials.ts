import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Scene } from '@babylonjs/core/scene';
import { outlinePixelsParameters } from '@celkit/outline';
import { outlinePixels } from '@celkit/outline/glsl';
import { gradientFromStops, rampGradientParameters } from '@celkit/ramp';
import { rampGradient } from '@celkit/ramp/glsl';
import { toonBandParameters } from '@celkit/toon-diffuse';
import { toonBand, toonHalfLambert } from '@celkit/toon-diffuse/glsl';

// `band.set({ softness: 0 })`, and the like, hold from the next frame.
export const band = toonBandParameters.create({ center: 0, softness: 0.08 });
export const line = outlinePixelsParameters.create({ width: 4, thinBelow: 0 });
export const ramp = rampGradientParameters.create(
  gradientFromStops([
    { position: 0.1, color: '#9966bb' },
    { position: 0.2, color: '#ff7777' },
    { position: 0.8, color: '#ff7777' },
    { position: 0.9, color: '#ffcc99' },
  ]),
);

type Uniforms = Record<string, () => number | Float32Array>;

/** Sets uniforms before each draw. These sets hold only floats and matrices. */
function follow(material: ShaderMaterial, uniforms: Uniforms): ShaderMaterial {
  material.options.uniforms.push(...Object.keys(uniforms));
  material.onBindObservable.add(() => {
    const effect = material.getEffect();
    for (const [name, read] of Object.entries(uniforms)) {
      const value = read();
      if (typeof value === 'number') effect.setFloat(name, value);
      else effect.setMatrices(name, value);
    }
  });
  return material;
}

/** The band says how lit a point is, and the ramp turns that into a colour. */
export function surfaceMaterial(scene: Scene, toLight: Vector3): ShaderMaterial {
  const vertexSource = `
    attribute vec3 position;
    attribute vec3 normal;
    uniform mat4 world;
    uniform mat4 worldViewProjection;
    varying vec3 worldNormal;
    void main() {
      worldNormal = mat3(world) * normal;
      gl_Position = worldViewProjection * vec4(position, 1.0);
    }`;
  const fragmentSource = `
    ${toonBandParameters.glsl}${rampGradientParameters.glsl}${toonHalfLambert}${toonBand}${rampGradient}
    uniform vec3 toLight;
    varying vec3 worldNormal;
    void main() {
      float halfLambert = toonHalfLambert(normalize(worldNormal), normalize(toLight), 0.5);
      float lit = toonBand(halfLambert, 0.5, fwidth(halfLambert), toonBandCenter, toonBandSoftness);
      vec3 linear = rampGradient(lit, rampGradientLowStops, rampGradientHighStops);
      gl_FragColor = vec4(pow(linear, vec3(1.0 / 2.2)), 1.0);
    }`;
  const options = { attributes: ['position', 'normal'], uniforms: ['world', 'worldViewProjection'] };
  const material = new ShaderMaterial('surface', scene, { vertexSource, fragmentSource }, options);
  return follow(material.setVector3('toLight', toLight), { ...band.regl, ...ramp.regl });
}

/** For a copy of the mesh: its back faces, pushed out along their normals. */
export function outlineMaterial(scene: Scene): ShaderMaterial {
  const vertexSource = `
    ${outlinePixelsParameters.glsl}${outlinePixels}
    attribute vec3 position;
    attribute vec3 normal;
    uniform mat4 worldView;
    uniform mat4 projection;
    uniform float viewHeight;
    void main() {
      vec3 inView = (worldView * vec4(position, 1.0)).xyz;
      vec3 pushed = outlinePixels(inView, mat3(worldView) * normal, 1.0, projection, viewHeight,
        outlinePixelsWidth, outlinePixelsThinBelow);
      gl_Position = projection * vec4(pushed, 1.0);
    }`;
  const fragmentSource = 'void main() { gl_FragColor = vec4(0.2, 0.0, 0.2, 1.0); }';
  const options = { attributes: ['position', 'normal'], uniforms: ['worldView', 'projection'] };
  const material = new ShaderMaterial('outline', scene, { vertexSource, fragmentSource }, options);
  material.cullBackFaces = false;
  const viewHeight = (): number => scene.getEngine().getRenderingCanvas()?.clientHeight ?? 1;
  return follow(material, { ...line.regl, viewHeight });
}
