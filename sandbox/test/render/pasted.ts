// Runs in the browser: a small renderer for each API, which knows only what the pasted code and its comments say.

import { mat4 } from 'gl-matrix';

const size = 32;
const identity = mat4.create();
const fromRenderer = {
  worldFromModel: identity,
  viewFromWorld: mat4.fromTranslation([], [0, 0, -4]),
  eye: [0, 0, 1, 0],
  toLight: [0.6, 0, 0.8],
  bufferSize: [size, size],
  viewSize: [size, size],
  nearPlane: 0.2,
  time: 0,
  headCenter: [0, 0, 0],
  headForward: [0, 0, 1],
  headUp: [0, 1, 0],
  headHandedness: 1,
  headRadius: 0.5,
};

/** A ball of radius 0.6, as a list of triangles, with four numbers a vertex in each attribute. */
function ballAttribute(name) {
  const values = [];
  for (let cell = 0; cell < 32 * 16; cell++) {
    for (const corner of [0, 1, 2, 2, 1, 3]) {
      const [u, v] = [((cell % 32) + (corner & 1)) / 32, ((cell >> 5) + (corner >> 1)) / 16];
      const ring = Math.sin(Math.PI * v);
      const normal = [ring * Math.sin(2 * Math.PI * u), -Math.cos(Math.PI * v), ring * Math.cos(2 * Math.PI * u)];
      const known = {
        meshPosition: normal.map((x) => 0.6 * x),
        meshNormal: normal,
        meshSmoothNormal: normal,
        meshUv: [u, v, 0],
      };
      values.push(...(known[name] ?? [1, 1, 1]), 1);
    }
  }
  return new Float32Array(values);
}

const vertexCount = 32 * 16 * 6;
const white = new Uint8Array(4).fill(255);
const contexts = {};

function withWebGl(draws, kind) {
  contexts[kind] ??= new OffscreenCanvas(size, size).getContext(kind, { antialias: false });
  const gl = contexts[kind];
  gl.getExtension('OES_standard_derivatives');
  gl.enable(gl.DEPTH_TEST);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, white);
  for (const { vertex, fragment, uniforms, cull } of draws) {
    const program = gl.createProgram();
    const logs = [vertex, fragment].map((source, at) => {
      const shader = gl.createShader(at ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return gl.getShaderInfoLog(shader);
    });
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(logs + gl.getProgramInfoLog(program));
    gl.useProgram(program);
    const values = { ...fromRenderer, clipFromView: mat4.ortho([], -1, 1, -1, 1, 0.2, 9), ...uniforms };
    for (const [, type, name] of `${vertex}${fragment}`.matchAll(/^uniform (float|vec\d|mat\d) (\w+);/gm)) {
      const [location, list] = [
        gl.getUniformLocation(program, name),
        Array.from(values[name].length ? values[name] : [values[name]]),
      ];
      if (type.startsWith('mat')) gl[`uniformMatrix${type[3]}fv`](location, false, list);
      else gl[`uniform${list.length}fv`](location, list);
    }
    for (let at = 0; at < gl.getProgramParameter(program, gl.ACTIVE_ATTRIBUTES); at++) {
      const { name } = gl.getActiveAttrib(program, at);
      gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ARRAY_BUFFER, ballAttribute(name), gl.STATIC_DRAW);
      gl.enableVertexAttribArray(gl.getAttribLocation(program, name));
      gl.vertexAttribPointer(gl.getAttribLocation(program, name), 4, gl.FLOAT, false, 0, 0);
    }
    gl[cull === 'none' ? 'disable' : 'enable'](gl.CULL_FACE);
    gl.cullFace(cull === 'front' ? gl.FRONT : gl.BACK);
    gl.drawArrays(gl.TRIANGLES, 0, vertexCount);
  }
  const row = new Uint8Array(size * 4);
  gl.readPixels(0, size / 2, size, 1, gl.RGBA, gl.UNSIGNED_BYTE, row);
  return [...row];
}

/** The struct `Uniforms` by WGSL's rules of alignment. */
function packUniforms(code, values) {
  const floats = [];
  for (const [, name, type] of /struct Uniforms {([^}]*)/.exec(code)[1].matchAll(/(\w+): (\w+)/g)) {
    const list = Array.from(values[name].length ? values[name] : [values[name]]);
    while (floats.length % (list.length > 2 ? 4 : list.length)) floats.push(0);
    floats.push(...(type === 'mat3x3f' ? list.flatMap((value, at) => (at % 3 === 2 ? [value, 0] : value)) : list));
  }
  return new Float32Array([...floats, 0, 0, 0]);
}

async function withWebGpu(draws) {
  contexts.webgpu ??= await (await navigator.gpu.requestAdapter()).requestDevice();
  const device = contexts.webgpu;
  device.pushErrorScope('validation');
  const bufferOf = (data, usage) => {
    const buffer = device.createBuffer({ size: data.byteLength, usage: usage | GPUBufferUsage.COPY_DST });
    device.queue.writeBuffer(buffer, 0, data);
    return buffer;
  };
  const { RENDER_ATTACHMENT, COPY_SRC, COPY_DST, TEXTURE_BINDING } = GPUTextureUsage;
  const color = device.createTexture({ size: [size, size], format: 'rgba8unorm', usage: RENDER_ATTACHMENT | COPY_SRC });
  const depth = device.createTexture({ size: [size, size], format: 'depth24plus', usage: RENDER_ATTACHMENT });
  const map = device.createTexture({ size: [1, 1], format: 'rgba8unorm', usage: TEXTURE_BINDING | COPY_DST });
  device.queue.writeTexture({ texture: map }, white, {}, [1, 1]);
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view: color.createView(), loadOp: 'clear', storeOp: 'store' }],
    depthStencilAttachment: {
      view: depth.createView(),
      depthLoadOp: 'clear',
      depthClearValue: 1,
      depthStoreOp: 'store',
    },
  });
  for (const { code, uniforms, cull } of draws) {
    const module = device.createShaderModule({ code });
    const names = /struct Vertex {([^}]*)/.exec(code)[1].match(/\w+(?=:)/g);
    const buffers = names.map((_, shaderLocation) => ({
      arrayStride: 16,
      attributes: [{ shaderLocation, offset: 0, format: 'float32x4' }],
    }));
    const pipeline = device.createRenderPipeline({
      layout: 'auto',
      vertex: { module, buffers },
      fragment: { module, targets: [{ format: 'rgba8unorm' }] },
      primitive: { cullMode: cull },
      depthStencil: { format: 'depth24plus', depthWriteEnabled: true, depthCompare: 'less' },
    });
    const values = { ...fromRenderer, clipFromView: mat4.orthoZO([], -1, 1, -1, 1, 0.2, 9), ...uniforms };
    const entries = [...code.matchAll(/@binding\((\d+)\) .*: (\w+)/g)].map(([, binding, type]) => {
      if (type !== 'Uniforms')
        return { binding: +binding, resource: type === 'sampler' ? device.createSampler() : map.createView() };
      return { binding: +binding, resource: { buffer: bufferOf(packUniforms(code, values), GPUBufferUsage.UNIFORM) } };
    });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
    for (const [at, name] of names.entries())
      pass.setVertexBuffer(at, bufferOf(ballAttribute(name), GPUBufferUsage.VERTEX));
    pass.draw(vertexCount);
  }
  pass.end();
  const row = device.createBuffer({ size: size * 4, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  encoder.copyTextureToBuffer({ texture: color, origin: [0, size / 2 - 1] }, { buffer: row }, [size, 1]);
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  await row.mapAsync(GPUMapMode.READ);
  return [...new Uint8Array(row.getMappedRange())];
}

/** Draws a ball with the pasted module, and returns the RGBA of the row just above its middle. */
export async function runPasted({ text, target }) {
  const module = await import(/* @vite-ignore */ URL.createObjectURL(new Blob([text], { type: 'text/javascript' })));
  const draws = [module.surface, module.outline].filter(Boolean);
  return target === 'webgpu' ? withWebGpu(draws) : withWebGl(draws, target === 'webgl2' ? target : 'webgl');
}
