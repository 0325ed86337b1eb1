import { outlinePixelsParameters } from '@celkit/outline';
import { outlinePixels } from '@celkit/outline/glsl';
import { BackSide, type ColorRepresentation, MeshBasicMaterial, Vector2 } from 'three';

/** `line.set({ width: 2 })` holds from the next frame. */
export const line = outlinePixelsParameters.create({ width: 4, thinBelow: 0 });

/** Draws a mesh's back faces, pushed out along their normals. three still skins and morphs them. */
export function outlineMaterial(color: ColorRepresentation): MeshBasicMaterial {
  const viewSize = new Vector2();
  const material = new MeshBasicMaterial({ color, side: BackSide });
  material.onBeforeRender = (renderer) => renderer.getSize(viewSize);
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, line.three, { viewSize: { value: viewSize } });
    shader.vertexShader = `${outlinePixelsParameters.glsl}${outlinePixels}
      uniform vec2 viewSize;
      ${shader.vertexShader}`
      // This material works out normals only when it has a use for them.
      .replace(/#if defined \( USE_ENVMAP \).*/, '#if 1')
      .replace(
        '#include <project_vertex>',
        // three has negated the normal for BackSide.
        `$&
        vec3 pushed = outlinePixels(mvPosition.xyz, -transformedNormal, 1.0, projectionMatrix, viewSize.y,
          outlinePixelsWidth, outlinePixelsThinBelow);
        gl_Position = projectionMatrix * vec4(pushed, 1.0);`,
      );
  };
  return material;
}
