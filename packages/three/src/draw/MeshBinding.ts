import {
  type BufferGeometry,
  type InstancedMesh,
  Layers,
  type Material,
  Matrix3,
  Matrix4,
  type Mesh,
  type Skeleton,
  type SkinnedMesh,
  Sphere,
  type Vector4,
} from 'three';
import { MaterialWatch } from '../follow/MaterialWatch.ts';
import { isSkinned } from '../read/rig.ts';
import { nameOf } from '../read/surfaces.ts';
import { countEdits, type MeshAsRead } from '../shared/Source.ts';
import type { Call } from '../shared/Style.ts';
import type { Backend } from './backend.ts';
import type { DrawMesh } from './DrawMesh.ts';
import type { Figure, MeshDraws } from './Figure.ts';
import { slot } from './inputs.ts';
import { link } from './link.ts';
import type { View } from './View.ts';

/** One patch of the mesh. */
interface Surface {
  entry: number;
  materialIndex: number;
  /** The mesh's index of each of the patch's morph targets, and their weights. */
  targets: readonly number[];
  influences?: number[];
  watch?: MaterialWatch;
  watchVersion: number;
}

function suitsAlpha({ call: { plan, when }, baseColor }: DrawMesh): boolean {
  const alpha = baseColor ? (baseColor.value as Vector4).w : plan.material.baseColor[3];
  if (when) return when === 'solid' ? alpha >= 1 : alpha > 0 && alpha < 1;
  return alpha > 0 || plan.alpha === 'opaque' || plan.part.helper !== undefined;
}

const sizeOf = ({ attributes, index }: BufferGeometry): string => `${attributes.position?.count} ${index?.count}`;

/** One of the user's meshes. It is left as it is: its draws take its pose, flags and materials' values at each render. */
export class MeshBinding {
  readonly backend: Backend;
  /** By patch. */
  readonly surfaces = new Map<number, Surface>();
  readonly inputs = { worldFromModel: slot(new Matrix4()), normalFromModel: slot(new Matrix3()) };
  /** The mesh's own, which are emptied while it is being rendered. */
  readonly layers = new Layers();
  /** Set while its draws stand in for it. */
  shown?: MeshDraws | null;
  private readonly asRead: MeshAsRead;
  private readonly geometry?: BufferGeometry;
  private readonly edits: number;
  private readonly sphere = new Sphere();
  private skin?: { own: Skeleton; drawn: Skeleton };
  private version = 0;
  private view?: View;

  constructor(
    readonly mesh: Mesh,
    readonly figure: Figure,
    readonly index: number,
  ) {
    const { source, cel } = figure.member;
    this.backend = cel.backend;
    const asRead = source.meshes[index];
    this.asRead = asRead;
    // A deep clone has a copy of the geometry.
    const isCopy = mesh.geometry !== asRead.geometry && mesh !== source.model.meshes[index];
    this.geometry = isCopy && sizeOf(mesh.geometry) === sizeOf(asRead.geometry) ? mesh.geometry : asRead.geometry;
    this.edits = isCopy ? countEdits(mesh.geometry) : asRead.edits;
    for (const { patch, materialIndex } of asRead.patches) {
      const { entry, targets } = source.model.patches[patch];
      const influences = targets.length > 0 ? targets.map(() => 0) : undefined;
      this.surfaces.set(patch, { entry, materialIndex, targets, influences, watchVersion: -1 });
    }
  }

  /** Why the mesh must draw itself, if it must. */
  get obstacle(): string | undefined {
    const { mesh } = this;
    if (mesh.geometry !== this.geometry || countEdits(mesh.geometry) !== this.edits) return 'its geometry has changed';
    const { materials } = this.figure.member.source;
    for (const surface of this.surfaces.values()) {
      const { type } = this.materialOf(surface) ?? { type: 'missing' };
      if (type !== materials[surface.entry].type) return `its material is now a ${type}`;
    }
    return undefined;
  }

  /** Takes in what has happened to its materials. */
  refresh(frame: number): void {
    const { figure } = this;
    for (const surface of this.surfaces.values()) {
      const material = this.materialOf(surface);
      const before = surface.watch;
      const watch =
        before?.material === material
          ? before
          : MaterialWatch.of(material, figure.member.source.materials[surface.entry]);
      watch.refresh(frame);
      if (watch.time !== undefined) figure.instance.own.time.value = watch.time;
      if (watch === before && watch.version === surface.watchVersion) continue;
      [surface.watch, surface.watchVersion] = [watch, watch.version];
      this.version++;
      figure.chooseAgain();
    }
  }

  /** Warns of whatever has been done to the mesh or its materials that the picture does not show. */
  audit(): void {
    const { mesh, backend } = this;
    const { warn } = this.figure.member.cel;
    for (const key of ['customDepthMaterial', 'customDistanceMaterial'] as const)
      if (mesh[key]) warn(`"${nameOf(mesh)}": its ${key} is not used. An effect cuts or moves its shadow too`);
    for (const { watch } of this.surfaces.values()) {
      const label = `Material "${watch?.material.name || nameOf(mesh)}"`;
      for (const key of watch?.audit() ?? []) warn(`${label}: its ${key} does not show in cel shading`);
      for (const [key, remedy] of Object.entries(backend.ignores))
        if (watch?.state?.[key]) warn(`${label}: this renderer ignores its ${key}, so ${remedy}`);
    }
  }

  canDraw({ geometry, output }: Call): boolean {
    if (!('isInstancedMesh' in this.mesh) || (geometry === 'mesh' && output !== 'points')) return true;
    this.figure.member.cel.warn(`"${nameOf(this.mesh)}" is instanced, so it has no geometric edges`);
    return false;
  }

  /** Makes the draws what the mesh is at this moment. */
  update(draws: MeshDraws, isIdle: boolean): void {
    const { mesh, layers, surfaces, asRead } = this;
    const { member } = this.figure;
    const version = this.version + member.slotVersion + member.cel.inputsVersion;
    if (draws.linkedAt !== version) {
      for (const draw of draws.all)
        link(draw, this.figure, this.inputs, surfaces.get(draw.call.patch)?.watch as MaterialWatch);
      draws.linkedAt = version;
    }
    for (const { targets, influences } of surfaces.values()) {
      for (let at = 0; influences && at < targets.length; at++)
        influences[at] = mesh.morphTargetInfluences?.[targets[at]] ?? 0;
    }
    const isCulled = mesh.frustumCulled && !isIdle;
    if (isCulled) this.enclose();
    const skeleton = this.drawnSkeleton();
    const order = mesh.renderOrder === asRead.renderOrder ? member.source.renderOrder : mesh.renderOrder;
    for (const draw of draws.all) {
      const { call } = draw;
      const { watch, influences } = surfaces.get(call.patch) as Surface;
      const isPosed = call.geometry === 'mesh';
      draw.isIdle = isIdle;
      draw.visible = isIdle || call.output === 'points' || (watch?.material.visible === true && suitsAlpha(draw));
      draw.layers = layers;
      draw.renderOrder = call.transparent || draw.step === 0 ? order : order + draw.step * 1e-6;
      draw.frustumCulled = isCulled && isPosed && call.output !== 'points';
      draw.castShadow = mesh.castShadow && call.shadow !== undefined;
      draw.receiveShadow = mesh.receiveShadow;
      const posed = draw as unknown as SkinnedMesh & InstancedMesh;
      posed.boundingSphere = this.sphere;
      if (!isPosed) continue;
      draw.morphTargetInfluences = influences;
      const source = mesh as SkinnedMesh & InstancedMesh;
      if (skeleton) {
        posed.skeleton = skeleton;
        posed.bindMode = source.bindMode;
        posed.bindMatrix = source.bindMatrix;
        posed.bindMatrixInverse = source.bindMatrixInverse;
      } else if (source.isInstancedMesh) {
        posed.count = source.count;
        posed.instanceMatrix = source.instanceMatrix;
        posed.instanceColor = source.instanceColor;
      }
    }
  }

  follow(view: View): void {
    const { instance, member } = this.figure;
    if (instance.follow(view, member.cel)) member.cel.viewInputs = instance.slots;
    if (view === this.view) return;
    this.view = view;
    if (this.skin) this.backend.pose(this.skin.drawn);
    const { worldFromModel, normalFromModel } = this.inputs;
    worldFromModel.value.multiplyMatrices(instance.own.worldFromScene.value, this.mesh.matrixWorld);
    normalFromModel.value.getNormalMatrix(worldFromModel.value);
  }

  private materialOf({ materialIndex }: Surface): Material {
    const { material } = this.mesh;
    return Array.isArray(material) ? material[materialIndex] : material;
  }

  private drawnSkeleton(): Skeleton | undefined {
    const { mesh } = this;
    if (!isSkinned(mesh)) return undefined;
    if (this.skin?.own !== mesh.skeleton)
      this.skin = { own: mesh.skeleton, drawn: this.backend.skeletonFor(this.figure.shareSkeleton(mesh.skeleton)) };
    return this.skin.drawn;
  }

  /** About the origin, like the geometry's, and around the sphere by which three culls the user's mesh. */
  private enclose(): void {
    const { mesh } = this;
    const bounded = (mesh as SkinnedMesh).boundingSphere === undefined ? mesh.geometry : (mesh as SkinnedMesh);
    if (!bounded.boundingSphere) bounded.computeBoundingSphere();
    const { center, radius } = bounded.boundingSphere as Sphere;
    this.sphere.radius = center.length() + radius;
  }
}
