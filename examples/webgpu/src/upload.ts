export function uploadBuffer(device: GPUDevice, data: Float32Array | Uint32Array, usage: number): GPUBuffer {
  const buffer = device.createBuffer({ size: data.byteLength, usage: usage | GPUBufferUsage.COPY_DST });
  device.queue.writeBuffer(buffer, 0, data as Float32Array<ArrayBuffer>);
  return buffer;
}

const halve = `
  @group(0) @binding(0) var larger: texture_2d<f32>;
  @vertex fn cover(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4f {
    return vec4f(4.0 * vec2f(vec2u(corner % 2u, corner / 2u)) - 1.0, 0.0, 1.0);
  }
  @fragment fn mean(@builtin(position) at: vec4f) -> @location(0) vec4f {
    var sum = vec4f(0.0);
    for (var corner = 0u; corner < 4u; corner++) {
      let texel = 2u * vec2u(at.xy) + vec2u(corner % 2u, corner / 2u);
      sum += textureLoad(larger, min(texel, textureDimensions(larger) - 1u), 0);
    }
    return sum / 4.0;
  }`;

/** Gives a function that makes a texture, with mipmaps, from an image file's bytes. An sRGB one is filtered as light. */
export function imageUploader(device: GPUDevice, format: GPUTextureFormat): (file: Uint8Array) => Promise<GPUTexture> {
  const module = device.createShaderModule({ code: halve });
  const fragment = { module, targets: [{ format }] };
  const pipeline = device.createRenderPipeline({ layout: 'auto', vertex: { module }, fragment });

  return async (file) => {
    // Most maps hold data, in alpha too, so the browser must leave every value alone.
    const source = await createImageBitmap(new Blob([file as Uint8Array<ArrayBuffer>]), {
      premultiplyAlpha: 'none',
      colorSpaceConversion: 'none',
    });
    const size = [source.width, source.height];
    const { COPY_DST, RENDER_ATTACHMENT, TEXTURE_BINDING } = GPUTextureUsage;
    const texture = device.createTexture({
      size,
      format,
      mipLevelCount: 1 + Math.floor(Math.log2(Math.max(...size))),
      usage: COPY_DST | RENDER_ATTACHMENT | TEXTURE_BINDING,
    });
    device.queue.copyExternalImageToTexture({ source }, { texture }, size);

    const encoder = device.createCommandEncoder();
    for (let level = 1; level < texture.mipLevelCount; level++) {
      const [larger, view] = [level - 1, level].map((baseMipLevel) =>
        texture.createView({ baseMipLevel, mipLevelCount: 1 }),
      );
      const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }] });
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, bind(device, pipeline.getBindGroupLayout(0), [larger]));
      pass.draw(3);
      pass.end();
    }
    device.queue.submit([encoder.finish()]);
    return texture;
  };
}

/** Binds resources in order, from 0. */
export function bind(device: GPUDevice, layout: GPUBindGroupLayout, resources: GPUBindingResource[]): GPUBindGroup {
  return device.createBindGroup({ layout, entries: resources.map((resource, binding) => ({ binding, resource })) });
}
