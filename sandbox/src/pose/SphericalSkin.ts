import type { Joint, Mesh, Skeleton } from '@celkit/character';
import { mat3, mat4, quat, vec3 } from 'gl-matrix';
import type { Pose } from './pose.ts';
import { slerp } from './slerp.ts';

const [point, normal, anchor] = [vec3.create(), vec3.create(), vec3.create()];
const blend = mat3.create();
const turn = new Float32Array(4);
const share = new Float64Array(1);
/** Near half a turn between its joints a linear blend collapses, and cannot be undone. */
const leastVolume = 0.01;

/**
 * MMD's SDEF, which keeps elbows and wrists from thinning. A renderer only blends linearly, so this moves each vertex
 * to where that blend will take it to its spherical position.
 */
export class SphericalSkin {
  private readonly vertices: Uint32Array;
  /** In the mesh's space. */
  private readonly points: Float32Array;
  private readonly mesh: Mesh;
  private readonly pose: Pose;
  /** Each vertex's position and normal before `apply`. */
  private readonly saved: Float32Array;
  private readonly turns = new Map<number, Float32Array>();
  private readonly used: number[];
  private applied = false;

  constructor({ vertices, points }: NonNullable<Skeleton['spherical']>, joints: Joint[], mesh: Mesh, pose: Pose) {
    this.vertices = vertices;
    this.points = new Float32Array(points.length);
    this.mesh = mesh;
    this.pose = pose;
    this.saved = new Float32Array(vertices.length * 6);
    const bind = mat4.create();
    for (const [index, vertex] of vertices.entries()) {
      const pair = mesh.joints.subarray(vertex * 4, vertex * 4 + 2);
      for (const joint of pair) if (!this.turns.has(joint)) this.turns.set(joint, new Float32Array(4));
      mat4.invert(bind, joints[pair[0]].inverseBind);
      for (let at = index * 9; at < index * 9 + 9; at += 3) {
        this.points.set(vec3.transformMat4(point, points.subarray(at, at + 3), bind), at);
      }
    }
    this.used = [...this.turns.keys()];
  }

  /** Puts the vertices back, for morphs to work on. */
  undo(): void {
    const { vertices, saved, pose } = this;
    for (let index = 0; this.applied && index < vertices.length; index++) {
      for (let axis = 0; axis < 3; axis++) {
        pose.positions[vertices[index] * 3 + axis] = saved[index * 6 + axis];
        pose.normals[vertices[index] * 3 + axis] = saved[index * 6 + 3 + axis];
      }
    }
    this.applied = false;
  }

  apply(): void {
    const matrices = this.pose.jointMatrices;
    for (let index = 0; index < this.used.length; index++) {
      const joint = this.used[index];
      for (let at = 0; at < 9; at++) blend[at] = matrices[joint * 16 + at + Math.floor(at / 3)];
      quat.normalize(this.turnOf(joint), quat.fromMat3(turn, blend));
    }
    for (let index = 0; index < this.vertices.length; index++) this.move(index);
    this.applied = true;
  }

  private turnOf(joint: number): Float32Array {
    return this.turns.get(joint) as Float32Array;
  }

  private move(index: number): void {
    const { points, saved } = this;
    const { joints, weights } = this.mesh;
    const { positions, normals, jointMatrices } = this.pose;
    const vertex = this.vertices[index];
    for (let axis = 0; axis < 3; axis++) {
      saved[index * 6 + axis] = positions[vertex * 3 + axis];
      saved[index * 6 + 3 + axis] = normals[vertex * 3 + axis];
      point[axis] = positions[vertex * 3 + axis] - points[index * 9 + axis];
      normal[axis] = normals[vertex * 3 + axis];
      anchor[axis] = 0;
    }
    // The joints' translations are left out here, since the renderer's blend adds the very same.
    for (let at = 0; at < 9; at++) blend[at] = 0;
    for (let slot = 0; slot < 2; slot++) {
      for (let at = 0; at < 9; at++) {
        const column = Math.floor(at / 3);
        const entry = jointMatrices[joints[vertex * 4 + slot] * 16 + at + column] * weights[vertex * 4 + slot];
        blend[at] += entry;
        anchor[at % 3] += entry * points[index * 9 + 3 + slot * 3 + column];
      }
    }
    if (!(mat3.determinant(blend) > leastVolume)) return;
    mat3.invert(blend, blend);
    share[0] = weights[vertex * 4 + 1];
    slerp(turn, this.turnOf(joints[vertex * 4]), this.turnOf(joints[vertex * 4 + 1]), share);
    vec3.transformMat3(point, vec3.add(point, vec3.transformQuat(point, point, turn), anchor), blend);
    vec3.transformMat3(normal, vec3.transformQuat(normal, normal, turn), blend);
    for (let axis = 0; axis < 3; axis++) {
      positions[vertex * 3 + axis] = point[axis];
      normals[vertex * 3 + axis] = normal[axis];
    }
  }
}
