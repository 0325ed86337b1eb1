import { smoothNormals } from '@celkit/smooth-normals';
import { type Primitive, WebIO } from '@gltf-transform/core';
import { imageUploader, uploadBuffer } from './upload.ts';

/** In the order of the shader's bindings. */
export const mapSlots = ['base', 'light', 'face', 'coolRamp', 'warmRamp', 'stockings'];
const colorSlots = ['base', 'coolRamp', 'warmRamp'];

/** One material's triangles. */
export interface Part {
  role: string;
  doubleSided: boolean;
  outlined: boolean;
  /** In the order of the shader's `Vertex`. */
  attributes: GPUBuffer[];
  indices: GPUBuffer;
  maps: GPUTextureView[];
}

/** What celkit's export leaves in a material's `extras.celkit`. */
interface Extras {
  role: string;
  outlineScale?: number;
  /** A texture's index for each slot. */
  maps: Record<string, number>;
}

function uploadMesh(device: GPUDevice, primitive: Primitive): Pick<Part, 'attributes' | 'indices'> {
  const [positions, normals, uvs, colors] = ['POSITION', 'NORMAL', 'TEXCOORD_0', 'COLOR_0'].map(
    (name) => primitive.getAttribute(name)?.getArray() as Float32Array,
  );
  const indices = Uint32Array.from(primitive.getIndices()?.getArray() ?? []);
  const attributes = [positions, normals, smoothNormals({ positions, indices }), uvs, colors];
  return {
    attributes: attributes.map((data) => uploadBuffer(device, data, GPUBufferUsage.VERTEX)),
    indices: uploadBuffer(device, indices, GPUBufferUsage.INDEX),
  };
}

/** Loads the built-in character, in the pose that she was modelled in. */
export async function loadParts(device: GPUDevice, url: string): Promise<Part[]> {
  const io = new WebIO();
  const file = await io.readAsJSON(url).catch((cause) => {
    throw new Error(`${url}: missing, or not a GLB. The README says how to make it.`, { cause });
  });
  const root = (await io.readJSON(file)).getRoot();
  const [uploadColor, uploadData] = [imageUploader(device, 'rgba8unorm-srgb'), imageUploader(device, 'rgba8unorm')];
  const slots = root.listMaterials().map((material) => (material.getExtras().celkit as Extras | undefined)?.maps);
  const colors = slots.flatMap((maps) => colorSlots.map((slot) => file.json.textures?.[maps?.[slot] ?? -1]?.source));
  const images = await Promise.all(
    root
      .listTextures()
      .map((texture, at) => (colors.includes(at) ? uploadColor : uploadData)(texture.getImage() as Uint8Array)),
  );
  const blank = device.createTexture({ size: [1], format: 'rgba8unorm', usage: GPUTextureUsage.TEXTURE_BINDING });
  const textures = file.json.textures?.map(({ source = 0 }) => images[source]) ?? [];

  return root
    .listMeshes()
    .filter((mesh) => mesh.getName() !== 'celkit_record')
    .flatMap((mesh) => mesh.listPrimitives())
    .map((primitive) => {
      const material = primitive.getMaterial();
      const extras = material?.getExtras().celkit as Extras | undefined;
      if (!material || !extras) throw new Error(`${url}: its materials have no celkit roles or maps.`);
      return {
        ...uploadMesh(device, primitive),
        role: extras.role,
        doubleSided: material.getDoubleSided(),
        outlined: extras.outlineScale !== 0,
        maps: mapSlots.map((slot) => (textures[extras.maps[slot]] ?? blank).createView()),
      };
    });
}
