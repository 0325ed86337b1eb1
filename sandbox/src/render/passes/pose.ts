import type { DrawCommand, Texture2D } from 'regl';
import type { Pose } from '../../pose/pose.ts';
import type { Geometry } from '../geometry.ts';
import type { Gpu } from '../gpu/gpu.ts';
import { Target } from '../gpu/target.ts';
import frag from './pose.frag?raw';

/** Joints in one row of their texture; `pose.frag` has the same number. */
const jointsPerRow = 64;

const vert = `attribute vec2 meshCorner;
void main() { gl_Position = vec4(meshCorner, 0.0, 1.0); }`;

/** Skins every vertex once into a texture, which the later passes read, and only when the pose has changed. */
export function createPoseCommand({ regl, fullScreen }: Gpu): DrawCommand {
  const names = ['positions', 'normals', 'influences', 'joints', 'gridSize', 'jointRows'] as const;
  return regl({
    vert,
    frag,
    attributes: fullScreen.attributes,
    count: 3,
    framebuffer: regl.prop<Skinning['props'], 'framebuffer'>('framebuffer'),
    uniforms: Object.fromEntries(names.map((name) => [name, regl.prop<Skinning['props'], typeof name>(name)])),
  });
}

/** Rows of a float texture that are uploaded again and again, from one array and with one options object. */
class Patch {
  private readonly options: { width: number; height: number; data: Float32Array };

  constructor(
    private readonly texture: Texture2D,
    texels: Float32Array,
    private readonly firstRow: number,
    endRow: number,
  ) {
    const { width } = texture;
    this.options = {
      width,
      height: endRow - firstRow,
      data: texels.subarray(firstRow * width * 4, endRow * width * 4),
    };
  }

  upload(): void {
    this.texture.subimage(this.options, 0, this.firstRow);
  }
}

/** The three rows of each matrix that are not constant. */
function copyAffineRows(matrices: Float32Array, rows: Float32Array): void {
  for (let from = 0, to = 0; from < matrices.length; from += 16) {
    for (let row = from; row < from + 3; row++, to += 4) {
      rows[to] = matrices[row];
      rows[to + 1] = matrices[row + 4];
      rows[to + 2] = matrices[row + 8];
      rows[to + 3] = matrices[row + 12];
    }
  }
}

/** One actor's inputs to the pose pass, and its result. */
export class Skinning {
  /** Two grids, one above the other: positions with packed normals, then positions with packed smooth normals. */
  readonly posed: Target;
  readonly props;
  private readonly texels: { positions: Float32Array; normals: Float32Array; joints: Float32Array };
  private readonly patches: { shape: Patch[]; joints: Patch };
  private revision = -1;
  private shapeRevision: number;
  private uvRevision = -1;

  constructor(
    private readonly gpu: Gpu,
    private readonly geometry: Geometry,
    private readonly pose: Pose,
  ) {
    const { grid, prepared } = geometry;
    const { width, height, vertexCount } = grid;
    const { joints, weights } = prepared.character.mesh;
    const gridFloats = width * height * 4;
    const jointRows = Math.ceil(pose.jointMatrices.length / 16 / jointsPerRow);
    this.texels = {
      positions: new Float32Array(gridFloats),
      normals: new Float32Array(2 * gridFloats),
      joints: new Float32Array(jointRows * jointsPerRow * 12),
    };
    grid.spread(pose.positions, 3, this.texels.positions, 0, vertexCount);
    grid.spread(pose.normals, 3, this.texels.normals, 0, vertexCount);
    grid.spread(prepared.smoothNormals, 3, this.texels.normals.subarray(gridFloats), 0, vertexCount);
    this.shapeRevision = pose.shapeRevision;
    const influences = new Float32Array(gridFloats);
    // A joint in the whole part and half its weight in the fraction: one fetch gives all four of each.
    for (let at = 0; at < vertexCount * 4; at++) influences[at] = joints[at] + weights[at] / 2;

    const texture = (data: Float32Array, columns: number): Texture2D =>
      gpu.regl.texture({ data, width: columns, height: data.length / 4 / columns, type: 'float', format: 'rgba' });
    this.posed = new Target(gpu.regl, { type: 'float' });
    this.posed.resize(width, 2 * height);
    this.props = {
      framebuffer: this.posed.framebuffer,
      positions: texture(this.texels.positions, width),
      normals: texture(this.texels.normals, width),
      influences: texture(influences, width),
      joints: texture(this.texels.joints, jointsPerRow * 3),
      gridSize: [width, height],
      jointRows,
    };
    const { start, end } = pose.morphedVertices;
    const rows = [Math.floor(start / width), Math.ceil(end / width)] as const;
    const morphed = end > start ? (['positions', 'normals'] as const) : [];
    this.patches = {
      shape: morphed.map((name) => new Patch(this.props[name], this.texels[name], ...rows)),
      joints: new Patch(this.props.joints, this.texels.joints, 0, jointRows),
    };
  }

  /** Poses the vertices again if the pose has changed, and returns whether it had. */
  follow(command: DrawCommand): boolean {
    const { pose, texels, patches, geometry } = this;
    if (pose.revision === this.revision) return false;
    this.revision = pose.revision;
    if (pose.shapeRevision !== this.shapeRevision) {
      this.shapeRevision = pose.shapeRevision;
      const { start, end } = pose.morphedVertices;
      geometry.grid.spread(pose.positions, 3, texels.positions, start, end);
      geometry.grid.spread(pose.normals, 3, texels.normals, start, end);
      for (let index = 0; index < patches.shape.length; index++) patches.shape[index].upload();
    }
    if (pose.uvRevision !== this.uvRevision) {
      this.uvRevision = pose.uvRevision;
      geometry.attribute('meshUv', 'mesh').subdata(pose.uvs);
    }
    copyAffineRows(pose.jointMatrices, texels.joints);
    patches.joints.upload();
    command(this.props);
    this.gpu.drawCalls++;
    return true;
  }

  destroy(): void {
    const { positions, normals, influences, joints } = this.props;
    for (const resource of [positions, normals, influences, joints, this.posed]) resource.destroy();
  }
}
