import {
  type BufferGeometry,
  type Camera,
  InstancedMesh,
  type Material,
  Mesh,
  type Object3D,
  Points,
  type Scene,
  SkinnedMesh,
} from 'three';
import { isSkinned } from '../read/rig.ts';
import type { Call } from '../shared/Style.ts';
import type { Backend, Slotted } from './backend.ts';
import type { Slot } from './inputs.ts';
import { type View, viewOf } from './View.ts';

/** The user's mesh that a draw stands in for. */
export interface Drawn {
  readonly mesh: Mesh;
  readonly backend: Backend;
  /** Brings the uniforms up to date. Only what is drawn asks for it. */
  follow(view: View): void;
}

interface DrawData extends Slotted {
  binding: Drawn;
  call: Call;
  /** Its place in the character's order. */
  step: number;
  /** It is there only to have its programs compiled. */
  isIdle: boolean;
  /** The part's present colour, where that has changed. */
  baseColor?: Slot;
}

/** An ordinary three.js object that makes one draw call. It is in the scene only while that is being rendered. */
export type DrawMesh = Mesh<BufferGeometry, Material> & DrawData;

const outerRanges: number[] = [];

/**
 * Draws share a geometry, because three keeps a copy of the morph targets for each. They cannot be its groups, since
 * each has its own place in the order, and another range in shadow maps. Those may be drawn in the middle of a draw.
 */
function pushRange({ geometry, isIdle }: DrawMesh, call?: Call): void {
  outerRanges.push(geometry.drawRange.count, geometry.drawRange.start);
  geometry.setDrawRange(call?.start ?? 0, call && !isIdle ? call.count : 0);
}

function popRange(this: DrawMesh): void {
  const start = outerRanges.pop() ?? 0;
  this.geometry.setDrawRange(start, outerRanges.pop() ?? 0);
}

function onBeforeRender(this: DrawMesh, _: unknown, scene: Scene, camera: Camera): void {
  const { binding, call, material } = this;
  // WebGPURenderer's shadow maps and users' own passes want each surface once, and no hull.
  const isOverridden = Boolean(scene.overrideMaterial) && material.allowOverride;
  const view = viewOf(camera);
  if (view) binding.follow(isOverridden || call.output === 'data' || call.output === 'points' ? view : view.asDrawn());
  if (!isOverridden) binding.backend.bind(material, this.slots);
  pushRange(this, isOverridden ? call.shadow : call);
}

function onBeforeShadow(this: DrawMesh, ...[, , camera, , , depth]: Parameters<Object3D['onBeforeShadow']>): void {
  const view = viewOf(camera);
  if (view && this.shadowSlots) {
    this.binding.follow(view);
    this.binding.backend.bind(depth, this.shadowSlots);
  }
  pushRange(this, this.call.shadow);
}

const hooks = { onBeforeRender, onAfterRender: popRange, onBeforeShadow, onAfterShadow: popRange };

function createObject(source: Mesh, geometry: BufferGeometry, { output, geometry: kind }: Call): Object3D {
  if (kind === 'edges') return new Mesh(geometry, source.material);
  if ((source as InstancedMesh).isInstancedMesh) return new InstancedMesh(geometry, source.material, 0);
  const skinned = isSkinned(source);
  // three has no class for skinned points, though both renderers draw them.
  if (output === 'points') return Object.assign(new Points(geometry, source.material), { isSkinnedMesh: skinned });
  return skinned ? new SkinnedMesh(geometry, source.material) : new Mesh(geometry, source.material);
}

/** `link` gives it its material and its slots. */
export function createDraw(binding: Drawn, geometry: BufferGeometry, call: Call, step: number): DrawMesh {
  const { mesh } = binding;
  const data: DrawData = {
    binding,
    call,
    step,
    isIdle: false,
    slots: [],
    shadowSlots: undefined,
    baseColor: undefined,
  };
  const draw = Object.assign(createObject(mesh, geometry, call), hooks, data) as unknown as DrawMesh;
  draw.name = `${mesh.name} (celkit)`;
  draw.matrixAutoUpdate = draw.matrixWorldAutoUpdate = false;
  draw.matrixWorld = mesh.matrixWorld;
  return draw;
}
