import type { GltfPrimitive, PrimitiveData } from '@celkit/gltf-io';
import { isGiven } from './json.ts';
import type { Source } from './Source.ts';

const essential = /^(POSITION|JOINTS|WEIGHTS)/;

/** Reads attributes, and remembers them for the primitives that share an accessor. */
export class AttributeCache {
  private readonly source: Source;
  private readonly known = new Map<string, Float32Array | undefined>();

  constructor(source: Source) {
    this.source = source;
  }

  /** A damaged attribute that the mesh can do without gives a warning, and nothing. */
  read(
    part: { primitive: GltfPrimitive; data: PrimitiveData },
    name: string,
    target?: number,
  ): Float32Array | undefined {
    const { primitive, data } = part;
    const accessor = (target === undefined ? primitive.attributes : primitive.targets?.[target])?.[name];
    if (!isGiven(accessor)) return undefined;
    const read = (): Float32Array | undefined =>
      target === undefined && essential.test(name)
        ? data.floats(name)
        : this.source.forgiving(`A ${target === undefined ? 'mesh' : 'morph'}'s ${name}`, () =>
            data.floats(name, target),
          );
    // Draco data belongs to its primitive, whichever accessor describes it.
    if (target === undefined && primitive.extensions?.KHR_draco_mesh_compression) return read();
    const key = `${name} ${JSON.stringify(accessor)} ${data.vertexCount}`;
    if (!this.known.has(key)) {
      this.source.spend('decodedElements', data.vertexCount);
      // A morph's cache is dropped after each target, so only the mesh's adds up.
      if (target === undefined) this.source.spend('arrayBytes', data.vertexCount * 12);
      this.known.set(key, read());
    }
    return this.known.get(key);
  }
}
