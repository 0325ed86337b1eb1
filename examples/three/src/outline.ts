import { outlineBaseColorParameters, outlinePixelsParameters } from '@celkit/outline';
import { outlineBaseColor, outlineDepthOffset, outlinePixels } from '@celkit/outline/glsl';
import { smoothNormals } from '@celkit/smooth-normals';
import { BackSide, BufferAttribute, type Mesh, type MeshToonMaterial, Vector2 } from 'three';

export const line = outlinePixelsParameters.create({ width: 1.6 });
export const ink = outlineBaseColorParameters.create();

/** Draws the mesh's back faces again, pushed out. `sink`, in metres, hides lines that lie close to the surface. */
export function addOutline(mesh: Mesh, surface: MeshToonMaterial, sink: number): void {
  const { geometry } = mesh;
  // A file that went through the smooth-normals command has these already.
  if (!geometry.hasAttribute('_smooth_normal')) {
    const normals = smoothNormals({ positions: geometry.attributes.position, indices: geometry.index });
    geometry.setAttribute('_smooth_normal', new BufferAttribute(normals, 3));
  }

  const viewSize = new Vector2();
  const hull = surface.clone();
  hull.side = BackSide;
  hull.onBeforeRender = (renderer) => renderer.getSize(viewSize);
  hull.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, line.three, ink.three, { viewSize: { value: viewSize }, sink: { value: sink } });
    shader.vertexShader = `${outlinePixelsParameters.glsl}${outlinePixels}${outlineDepthOffset}
      attribute vec3 _smooth_normal;
      uniform vec2 viewSize;
      uniform float sink;
      ${shader.vertexShader}`
      // three goes on to skin this as it would the normal, and to negate it for BackSide.
      .replace('#include <morphnormal_vertex>', 'objectNormal = _smooth_normal;')
      .replace(
        '#include <project_vertex>',
        `$&
        vec3 moved = outlinePixels(mvPosition.xyz, -transformedNormal, 1.0, projectionMatrix, viewSize.y,
          outlinePixelsWidth, outlinePixelsThinBelow);
        gl_Position = projectionMatrix * vec4(outlineDepthOffset(moved, projectionMatrix, sink), 1.0);`,
      );
    shader.fragmentShader = `${outlineBaseColorParameters.glsl}${outlineBaseColor}${shader.fragmentShader}`.replace(
      '#include <opaque_fragment>',
      'outgoingLight = outlineBaseColor(diffuseColor.rgb, outlineBaseColorTint);\n$&',
    );
  };

  // Two materials on one mesh share its skeleton, morph weights and visibility.
  geometry.clearGroups();
  geometry.addGroup(0, Infinity, 0);
  geometry.addGroup(0, Infinity, 1);
  mesh.material = [surface, hull];
}
