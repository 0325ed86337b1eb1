import { type SeeThroughPass, seeThroughPasses } from '@celkit/see-through';
import { packLook } from './look.ts';
import { mapSlots, type Part } from './model.ts';
import { shader } from './shader.ts';
import { bind, uploadBuffer } from './upload.ts';

export interface Draw {
  part: Part;
  pipeline: GPURenderPipeline;
  material: GPUBindGroup;
  stencilReference: number;
}

export interface Draws {
  prepass: Draw[];
  picture: Draw[];
  sceneLayout: GPUBindGroupLayout;
  prepassLayout: GPUBindGroupLayout;
}

type State = Omit<GPURenderPipelineDescriptor, 'layout'>;

/** Each role's fragment shader. Any other is drawn by `body`. */
const entryPoints: Record<string, string> = { face: 'face', eye: 'face', brow: 'face', mouth: 'face', hair: 'hair' };

const buffers = [3, 3, 3, 2, 4].map(
  (size, shaderLocation): GPUVertexBufferLayout => ({
    arrayStride: 4 * size,
    attributes: [{ shaderLocation, offset: 0, format: `float32x${size}` as GPUVertexFormat }],
  }),
);

function isIn({ name }: SeeThroughPass, { role }: Part): boolean {
  if (role === 'hair') return name === 'hair' || name === 'hairOver';
  return name === (role === 'eye' || role === 'brow' ? 'features' : 'others');
}

/** Every draw of a frame, in order. */
export function planDraws(device: GPUDevice, parts: Part[], format: GPUTextureFormat, count: number): Draws {
  const visibility = GPUShaderStage.VERTEX | GPUShaderStage.FRAGMENT;
  const groupOf = (...entries: Partial<GPUBindGroupLayoutEntry>[]): GPUBindGroupLayout =>
    device.createBindGroupLayout({ entries: entries.map((entry, binding) => ({ ...entry, binding, visibility })) });
  const sceneLayout = groupOf({ buffer: {} }, { sampler: {} }, { sampler: {} });
  const materialLayout = groupOf({ buffer: {} }, ...mapSlots.map(() => ({ texture: {} })));
  const prepassLayout = groupOf({ texture: { sampleType: 'depth' } }, { texture: {} });

  const module = device.createShaderModule({ code: shader });
  const pipelines = new Map<string, GPURenderPipeline>();
  const draw = (part: Part, groups: GPUBindGroupLayout[], state: State, stencilReference = 0): Draw => {
    const key = JSON.stringify(state);
    const pipeline =
      pipelines.get(key) ??
      device.createRenderPipeline({ ...state, layout: device.createPipelineLayout({ bindGroupLayouts: groups }) });
    pipelines.set(key, pipeline);
    const look = uploadBuffer(device, packLook(part.role), GPUBufferUsage.UNIFORM);
    return {
      part,
      pipeline,
      stencilReference,
      material: bind(device, materialLayout, [{ buffer: look }, ...part.maps]),
    };
  };
  const culling = (part: Part): GPUPrimitiveState => ({ cullMode: part.doubleSided ? 'none' : 'back' });

  const prepass = parts.map((part) =>
    draw(part, [sceneLayout], {
      vertex: { module, entryPoint: 'surface', buffers },
      fragment: {
        module,
        entryPoint: 'prepass',
        constants: { isHair: Number(part.role === 'hair') },
        targets: [{ format: 'r8unorm' }],
      },
      primitive: culling(part),
      depthStencil: { format: 'depth32float', depthWriteEnabled: true, depthCompare: 'less' },
    }),
  );

  const picture = seeThroughPasses().flatMap((pass) => {
    const { depthStencil, blend, stencilReference } = pass.webgpu;
    const constants = { overFeatures: Number(pass.name === 'hairOver') };
    const drawAs = (part: Part, vertex: string, fragment: string, primitive: GPUPrimitiveState): Draw => {
      const state: State = {
        vertex: { module, entryPoint: vertex, constants, buffers },
        fragment: { module, entryPoint: fragment, constants, targets: [{ format, blend }] },
        primitive,
        depthStencil: {
          ...depthStencil,
          format: 'depth24plus-stencil8',
          depthWriteEnabled: true,
          depthCompare: 'less',
        },
        multisample: { count },
      };
      return draw(part, [sceneLayout, materialLayout, prepassLayout], state, stencilReference);
    };
    const drawn = parts.filter((part) => isIn(pass, part));
    return [
      ...drawn.map((part) => drawAs(part, 'surface', entryPoints[part.role] ?? 'body', culling(part))),
      ...drawn.filter((part) => part.outlined).map((part) => drawAs(part, 'hull', 'ink', { cullMode: 'front' })),
    ];
  });
  return { prepass, picture, sceneLayout, prepassLayout };
}
