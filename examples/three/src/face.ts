import { faceShadowParameters, headFrame } from '@celkit/face-sdf';
import { faceLight, faceMirrorUv, faceShadow } from '@celkit/face-sdf/glsl';
import { bakeFaceMap, encodeMap } from '@celkit/sdf-gen';
import { BufferAttribute, DataTexture, LinearFilter, type Mesh, Object3D, RedFormat, Vector3 } from 'three';
import type { Shading } from './toon.ts';

export const shadow = faceShadowParameters.create();

/** Bakes a face map from the shape of `face`, which must be at rest and look along +Z in the world. */
function bake(face: Mesh): DataTexture {
  const { geometry } = face;
  const positions = new Float32Array(3 * geometry.attributes.position.count);
  const point = new Vector3();
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    face
      .getVertexPosition(vertex, point)
      .applyMatrix4(face.matrixWorld)
      .toArray(positions, 3 * vertex);
  }
  const map = bakeFaceMap({ positions, indices: geometry.index ? Uint32Array.from(geometry.index.array) : undefined });
  for (const warning of map.warnings) console.warn(`${face.name}: ${warning}`);
  geometry.setAttribute('faceUv', new BufferAttribute(map.coords, 2));

  const texture = new DataTexture(encodeMap(map, 'grey8'), map.width, map.height, RedFormat);
  texture.minFilter = texture.magFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}

/** Shading that ignores normals: the `skin` reads a face map, and `features`, such as eyes, are lit as a whole. */
export function faceShading(face: Mesh, head: Object3D): { skin: Shading; features: Shading } {
  // `attach` keeps the world's axes, so this looks where the face does, however the bone's own axes lie.
  const gaze = new Object3D();
  head.attach(gaze);
  const frame = headFrame(gaze.matrixWorld.elements);
  face.onBeforeRender = () => headFrame(gaze.matrixWorld.elements, frame);

  const uniforms = {
    ...shadow.three,
    faceMap: { value: bake(face) },
    headForward: { value: frame.forward },
    headUp: { value: frame.up },
  };
  const shading = (result: string): Shading => ({
    uniforms,
    glsl: `${faceShadowParameters.glsl}${faceLight}${faceMirrorUv}${faceShadow}
      uniform sampler2D faceMap;
      uniform vec3 headForward, headUp;
      varying vec2 vFaceUv;
      float lit(vec3 normal, vec3 toLight) {
        vec4 light = faceLight(toLight, mat3(viewMatrix) * headForward, mat3(viewMatrix) * headUp);
        float value = texture2D(faceMap, faceMirrorUv(vFaceUv, light, faceShadowAxis)).r;
        return ${result};
      }`,
  });
  return {
    skin: shading('faceShadow(value, light, fwidth(value), faceShadowOffset, faceShadowSoftness)'),
    features: shading('light.w'),
  };
}
