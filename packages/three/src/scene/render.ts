import { type ArrayCamera, type Camera, type Light, type LOD, type Mesh, Object3D, type Scene } from 'three';
import type { Renderer } from '../draw/backend.ts';
import type { Figure, MeshDraws, Request } from '../draw/Figure.ts';
import type { MeshBinding } from '../draw/MeshBinding.ts';
import { drawPass, renderOffscreen } from '../draw/offscreen.ts';
import { openViews, prepassTarget, View } from '../draw/View.ts';
import { isArea } from '../light/arrivals.ts';
import { Lighting } from '../light/Lighting.ts';
import { chooseFinish } from '../post/finish.ts';
import { nameOf } from '../read/surfaces.ts';
import { bind, noteRoot, rootAbove, shadedMaterials } from './bind.ts';
import { celOfAnchor, isAnchor, tagOf } from './tags.ts';

/** A render that has begun. Until it ends, draws stand in for the shaded meshes. */
interface OpenRender {
  owner: object;
  undo: (() => void)[];
  /** The draws that are there only to be compiled. */
  idle?: Object3D;
}

interface Found {
  lights: Light[];
  anchors: Mesh[];
  meshes: Mesh[];
  /** They have no tag, but a material that is shaded elsewhere. */
  offshoots: Mesh[];
}

const open: OpenRender[] = [];
let frame = 0;
/** A full look through a material is slow, so only this many meshes have one in each render. */
const auditsEachRender = 8;
let nextAudit = 0;

/** While set, a render also has every variant of these meshes in it, and draws none of them. */
export const compiling: { meshes: readonly Mesh[]; onBegun?(draws: Object3D[]): void; measuring?: Promise<unknown> } = {
  meshes: [],
};

function note(object: Object3D, camera: Camera, found: Found): void {
  const isVisible = object.visible;
  if ((object as Mesh).isMesh) {
    const mesh = object as Mesh;
    if (isAnchor(mesh)) found.anchors.push(mesh);
    else if (isVisible && tagOf(mesh) !== undefined) found.meshes.push(mesh);
    else if (isVisible && shadedMaterials.has(Array.isArray(mesh.material) ? mesh.material[0] : mesh.material))
      found.offshoots.push(mesh);
  }
  if (!isVisible) return;
  const { isLight, isLightProbeGrid } = object as Light & { isLightProbeGrid?: boolean };
  if ((isLight || isLightProbeGrid) && object.layers.test(camera.layers)) found.lights.push(object as Light);
  // The renderer would choose the level only after this search.
  if ((object as LOD).isLOD && (object as LOD).autoUpdate) (object as LOD).update(camera);
}

function search(object: Object3D, camera: Camera, found: Found): void {
  // Most of a crowd's objects are bones.
  if (object.type !== 'Bone') note(object, camera, found);
  if (!object.visible) return;
  const { children } = object;
  for (let at = 0; at < children.length; at++) search(children[at], camera, found);
}

/** Empty layers keep a mesh out of the picture and the shadow maps, and leave its children in. */
function swap(binding: MeshBinding, draws: MeshDraws | null): void {
  const { mesh, layers, shown } = binding;
  if (shown) mesh.remove(shown.picture);
  if (draws) mesh.add(draws.picture);
  if (shown === undefined) layers.mask = mesh.layers.mask;
  mesh.layers.mask = 0;
  binding.shown = draws;
}

function restore(binding: MeshBinding, before: MeshDraws | null | undefined): void {
  if (before === binding.shown) return;
  swap(binding, before ?? null);
  if (before !== undefined) return;
  binding.mesh.layers.mask = binding.layers.mask;
  binding.shown = undefined;
}

/** The renderer would call these for the mesh, which it now passes over. */
function callHooks(
  render: OpenRender,
  { mesh, layers, shown }: MeshBinding,
  given: [Renderer, Object3D, Camera],
): void {
  const { onBeforeRender, onAfterRender } = Object3D.prototype;
  if (mesh.onBeforeRender === onBeforeRender && mesh.onAfterRender === onAfterRender) return;
  if (!(shown === undefined ? mesh.layers : layers).test(given[2].layers)) return;
  const all = [...given, mesh.geometry, [mesh.material].flat()[0], null] as unknown as Parameters<
    Mesh['onAfterRender']
  >;
  mesh.onBeforeRender(...all);
  render.undo.push(() => mesh.onAfterRender(...all));
}

function bindAll(render: OpenRender, meshes: Iterable<Mesh>, given: [Renderer, Object3D, Camera]): MeshBinding[] {
  const [renderer, , camera] = given;
  const bindings: MeshBinding[] = [];
  for (const mesh of meshes) {
    const binding = bind(mesh);
    if (!binding) continue;
    const { backend, figure, obstacle } = binding;
    const { member } = figure;
    backend.check(renderer);
    const refusal = backend.refuses(camera);
    if (refusal || obstacle) {
      member.cel.warn(refusal ?? `"${nameOf(mesh)}" is no longer shaded: ${obstacle}. Call cel.add on it`);
      continue;
    }
    callHooks(render, binding, given);
    member.refresh();
    binding.refresh(frame);
    bindings.push(binding);
  }
  for (let count = Math.min(bindings.length, auditsEachRender); count > 0; count--)
    bindings[nextAudit++ % bindings.length].audit();
  return bindings;
}

/** They go before the picture's first draw, so that its target is never left in the middle. */
function drawPrepasses(renderer: Renderer, views: View[], shown: [MeshBinding, MeshDraws][]): void {
  const prepass = shown.flatMap(([, draws]) => (draws.prepass.children.length > 0 ? draws.prepass : []));
  const poses = new Map<Figure, Object3D[]>();
  for (const [{ figure }, { pose }] of shown)
    if (pose.children.length > 0) poses.set(figure, [...(poses.get(figure) ?? []), pose]);
  if (prepass.length === 0 && poses.size === 0) return;
  if (prepass.length > 0) for (const view of views) view.prepass = prepassTarget(renderer, view);
  renderOffscreen(shown[0][0].backend, renderer, () => {
    for (const [{ posed = null }, objects] of poses) drawPass(renderer, objects, views[0].camera, posed);
    for (const { camera, prepass: target } of views) if (target) drawPass(renderer, prepass, camera, target);
  });
}

function warnOfLights({ member: { cel, source } }: Figure, { unknown, lights }: Lighting): void {
  for (const type of unknown) cel.warn(`A ${type} does not light cel shading`);
  if (source.reading.kind === 'scenery' && lights.some(isArea))
    cel.warn('An area light falls evenly on all of a piece of scenery: use a spot light for a pool');
}

function idleDraws(binding: MeshBinding, request: Request): MeshDraws[] {
  binding.layers.enableAll();
  const variants = [false, true].flatMap((vanishing) =>
    [false, true].flatMap((distant) => binding.figure.drawsOf(binding, request, vanishing, distant) ?? []),
  );
  for (const draws of variants) binding.update(draws, true);
  return variants;
}

function show(render: OpenRender, renderer: Renderer, scene: Object3D, camera: Camera): void {
  const found: Found = { lights: [], anchors: [], meshes: [], offshoots: [] };
  search(scene, camera, found);
  for (const anchor of found.anchors) {
    const cel = celOfAnchor(anchor);
    if (cel && anchor.parent) noteRoot(anchor.parent, cel);
    if (!anchor.visible) continue;
    anchor.visible = false;
    render.undo.push(() => Object.assign(anchor, { visible: true }));
  }
  for (const mesh of found.offshoots) rootAbove(mesh)?.cel.adopt(mesh);
  const bindings = bindAll(render, new Set([...found.meshes, ...compiling.meshes]), [renderer, scene, camera]);
  if (bindings.length === 0) return;

  const { backend } = bindings[0];
  const lighting = new Lighting(backend, renderer, scene as Scene, found.lights);
  compiling.measuring = lighting.pending;
  const { cameras = [camera] } = camera as ArrayCamera;
  for (const eye of new Set([camera, ...cameras])) backend.beginRender(renderer, eye);
  const views = cameras.map((eye) => new View(backend, renderer, eye, lighting));
  if (views.length === 0) return;
  openViews[openViews.length - 1] = views;
  // A stencil that is not cleared would keep the marks of earlier frames.
  const stencil = backend.hasStencil(renderer) && renderer.autoClear && renderer.autoClearStencil;
  const { elements } = views[0].camera.projectionMatrix;
  const oblique = elements[2] !== 0 || elements[6] !== 0;
  const kind = {
    stencil,
    oblique,
    lamps: lighting.hasLamps,
    language: backend.languageOf(renderer),
    finish: chooseFinish(backend, renderer),
  };
  const request: Request = { frame, kind, key: Object.values(kind).join() };

  const shown: [MeshBinding, MeshDraws][] = [];
  const idle = new Object3D();
  for (const binding of bindings) {
    const { mesh, figure, shown: before } = binding;
    const { cel } = figure.member;
    cel.refresh(frame);
    warnOfLights(figure, lighting);
    const isIdle = compiling.meshes.includes(mesh);
    const draws = isIdle ? undefined : figure.drawsOf(binding, request, cel.isVanishing, figure.isDistantIn(views));
    if (isIdle) {
      for (const variant of idleDraws(binding, request)) {
        idle.add(variant.picture);
        shown.push([binding, variant]);
      }
      if (!found.meshes.includes(mesh)) continue;
    }
    swap(binding, draws ?? null);
    render.undo.push(() => restore(binding, before));
    if (!draws) continue;
    binding.update(draws, false);
    shown.push([binding, draws]);
  }
  if (idle.children.length > 0) {
    // A mirror wants variants of its own, and not the picture's.
    for (const { idle: outer } of open) {
      if (!outer?.visible) continue;
      outer.visible = false;
      render.undo.push(() => Object.assign(outer, { visible: true }));
    }
    render.idle = idle;
    scene.add(idle);
    render.undo.push(() => idle.clear().removeFromParent());
    compiling.onBegun?.([idle]);
  }
  if (!(scene as Scene).overrideMaterial) drawPrepasses(renderer, views, shown);
}

function closeFrom(depth: number): void {
  while (open.length > depth) {
    openViews.pop();
    for (const undo of open.pop()?.undo.reverse() ?? []) undo();
  }
}

export function beginRender(owner: object, renderer: Renderer, scene: Object3D, camera: Camera): void {
  const depth = open.length;
  const isInner = open.some((outer) => outer.owner === owner);
  const render: OpenRender = { owner, undo: [] };
  open.push(render);
  openViews.push(isInner ? openViews[depth - 1] : []);
  // A render that throws never ends, and neither does WebGPURenderer's `compileAsync`.
  if (depth === 0) queueMicrotask(() => closeFrom(0));
  // WebGPURenderer draws a shadow map as a render within the picture's.
  if (isInner && (scene as Scene).overrideMaterial) return;
  frame++;
  try {
    show(render, renderer, scene, camera);
  } catch (error) {
    closeFrom(depth);
    throw error;
  }
}

export function endRender(owner: object): void {
  const depth = open.findLastIndex((render) => render.owner === owner);
  if (depth >= 0) closeFrom(depth);
}
