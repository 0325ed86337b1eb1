import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';

const require = createRequire(new URL('../../../package.json', import.meta.url));

/**
 * What `webgl/internals.ts`, `nodes/internals.ts` and the scene's hooks take for granted, as three's own source says it.
 * `guest.test.ts` shows in pictures that they work. These say which one a new release of three has broken.
 */
describe.each(['three-oldest', 'three', 'three-newest'])('%s', (release) => {
  const source = (path) =>
    readFileSync(join(dirname(require.resolve(release)), '../src', path), 'utf8').replace(/\s+/g, '');
  const expectInOrder = (text, ...pieces) => {
    const places = pieces.map((piece) => text.indexOf(piece));
    expect(places).not.toContain(-1);
    expect(places).toEqual(places.toSorted((a, b) => a - b));
  };

  it("calls a scene's hooks after its matrices are updated, and around the listing of its objects", () => {
    const gl = source('renderers/WebGLRenderer.js');
    expectInOrder(
      gl,
      'scene.updateMatrixWorld()',
      'scene.onBeforeRender(',
      'projectObject(scene,',
      'scene.onAfterRender(',
    );
    const nodes = source('renderers/common/Renderer.js');
    const render = nodes.slice(nodes.indexOf('_renderScene(scene,camera,useFrameBufferTarget='));
    expectInOrder(
      render,
      'scene.updateMatrixWorld()',
      'sceneRef.onBeforeRender(',
      'renderList.sort(',
      'sceneRef.onAfterRender(',
    );
  });

  it("reverses a camera's depth by a flag and a new projection", () => {
    expect(source('renderers/WebGLRenderer.js')).toContain(
      'camera._reversedDepth=true;camera.updateProjectionMatrix();',
    );
  });

  it('skins by the `update` and the `boneTexture` of a skeleton', () => {
    expect(source('renderers/webgl/WebGLObjects.js')).toContain('skeleton.update();');
    expect(source('renderers/WebGLRenderer.js')).toContain("'boneTexture',skeleton.boneTexture");
  });

  it("keeps a light's shadow on its node, and an instance's colour in a varying", () => {
    expect(source('nodes/lighting/AnalyticLightNode.js')).toContain('this.shadowNode=shadowNode');
    expect(source('nodes/accessors/Instance.js')).toContain("varyingProperty('vec3','vInstanceColor')");
  });

  it('marks the targets that stand for the screen', () => {
    expect(source('renderers/WebGLRenderer.js')).toContain('_currentRenderTarget.isXRRenderTarget===true');
    expect(source('renderers/common/Renderer.js')).toContain('.isPostProcessingRenderTarget=true');
  });

  it('hands each light to `RE_Direct`, after a call that gives its shadow', () => {
    const lights = source('renderers/shaders/ShaderChunk/lights_fragment_begin.glsl.js');
    expectInOrder(lights, '?getPointShadow(', 'RE_Direct(directLight,geometryPosition,geometryNormal,', '?getShadow(');
    expect(lights).toMatch(/NUM_LIGHT_PROBE_GRIDS>0|USE_LIGHT_PROBES_GRID/);
  });

  it("marks WebGPU's back end", () => {
    expect(source('renderers/webgpu/WebGPUBackend.js')).toContain('this.isWebGPUBackend=true');
  });
});
