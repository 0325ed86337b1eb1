import type { PreparedCharacter } from '@celkit/character';
import type { Draw } from '@celkit/shading';
import { FloatType, type Material, Matrix3, Matrix4, type Mesh, NearestFilter, Object3D, RenderTarget } from 'three';
import type { Model } from '../read/model.ts';
import { hideMaterials, restoreMaterials } from '../standIn.ts';
import { ActorInputs } from './ActorInputs.ts';
import type { Backend, Shader } from './backend.ts';
import { DrawMesh } from './DrawMesh.ts';
import { createSlot, type Inputs, type Slot } from './inputs.ts';
import { posedWidth, type Shape, type Shapes } from './Shapes.ts';
import type { View, Viewed } from './view.ts';
import type { Call, Wardrobe } from './Wardrobe.ts';

/** What a character and its clones have in common. */
export interface Troupe {
  backend: Backend;
  model: Model;
  prepared: PreparedCharacter;
  shapes: Shapes;
  wardrobe: Wardrobe;
  /** For each of the model's materials, how its textures have moved since it was read. */
  uvMatrices: Slot<Matrix3>[];
  time: Slot<number>;
  join(actor: Actor): void;
  /** Before three lists what it will draw. */
  refresh(): void;
  warn(message: string): void;
}

/** The child indices that lead from `root` to `object`. */
function pathTo(root: Object3D, object: Object3D): number[] | undefined {
  if (object === root) return [];
  const { parent } = object;
  const path = parent && pathTo(root, parent);
  return path ? [...path, parent.children.indexOf(object)] : undefined;
}

function suitsAlpha({ plan, when }: Draw): boolean {
  const alpha = plan.material.baseColor[3];
  if (when) return when === 'solid' ? alpha >= 1 : alpha > 0 && alpha < 1;
  return alpha > 0 || plan.alpha === 'opaque' || plan.part.helper !== undefined;
}

/** The one object that shading adds under a character's root. Its children are the draws, and it is cloned with the root. */
export class Actor extends Object3D implements Viewed {
  readonly isCelActor = true;
  readonly backend: Backend;
  passes: Viewed['passes'] = { pose: [], prepass: [] };
  posed?: RenderTarget;
  inputs?: ActorInputs;
  private readonly placings = new Map<Mesh, { worldFromModel: Slot<Matrix4>; normalFromModel: Slot<Matrix3> }>();
  private materials: Material[] = [];
  private retired: Material[] = [];

  /** `twins` gives this character's own object for each of the model's, where they differ. */
  constructor(
    private readonly troupe: Troupe,
    private twins = new Map<Object3D, Object3D>(),
  ) {
    super();
    this.name = 'celkit';
    this.backend = troupe.backend;
  }

  override clone(): this {
    const root = this.parent as Object3D;
    const paths = this.troupe.model.rig.objects.map((object) => [object, pathTo(root, this.own(object))] as const);
    const copy = new Actor(this.troupe);
    // The rest of the clone is there by the time that this, the last of it, is added.
    const enter = (): void => {
      copy.removeEventListener('added', enter);
      const follow = (path: number[]): Object3D | undefined =>
        path.reduce<Object3D | undefined>((node, at) => node?.children[at], copy.parent as Object3D);
      copy.twins = new Map(paths.map(([object, path]) => [object, (path && follow(path)) ?? this.own(object)]));
      this.troupe.join(copy);
    };
    copy.addEventListener('added', enter);
    return copy as this;
  }

  override updateMatrixWorld(): void {
    if (this.inputs) this.troupe.refresh();
  }

  /** Makes the draws of the troupe's present look. */
  dress(): void {
    const { model, prepared, wardrobe, shapes } = this.troupe;
    const { joints } = prepared.character.skeleton;
    const headBone = this.own(model.rig.objects[joints[prepared.head?.joint ?? 0].bone]);
    this.undress();
    this.inputs = new ActorInputs(prepared, model.rig.fromRoot, this.parent as Object3D, headBone);
    this.inputs.slots.time = this.troupe.time;
    for (const mesh of model.meshes) hideMaterials(this.own(mesh));

    const { picture, shadow, prepass, pose } = wardrobe.passes;
    if (pose.length > 0) {
      const filters = { minFilter: NearestFilter, magFilter: NearestFilter };
      this.posed = new RenderTarget(posedWidth, shapes.posedHeight, {
        type: FloatType,
        depthBuffer: false,
        ...filters,
      });
      this.inputs.slots.posedMap = { value: this.posed.texture };
    }
    this.passes = {
      pose: this.drawsOf(pose, 'points'),
      prepass: this.drawsOf(prepass, 'data'),
    };
    for (const points of this.passes.pose) Object.assign(points, { isMesh: false, isPoints: true });
    const draws = this.drawsOf(picture, 'color', shadow);
    // What follows the last solid draw is sorted among the scene's other transparent objects, and keeps its order by id.
    const lastSolid = draws.findLastIndex(({ material }) => !(material as Material).userData.blended);
    for (const [at, draw] of draws.entries()) {
      (draw.material as Material).transparent = at > lastSolid;
      const step = at > lastSolid ? 0 : (at + 1) * 1e-6;
      let order = 0;
      Object.defineProperty(draw, 'renderOrder', {
        get: () => order + step,
        set(value: number): void {
          order = value;
        },
      });
      this.add(draw);
    }
  }

  follow(view: View): void {
    const { inputs } = this;
    if (!inputs) return;
    inputs.follow(view);
    if (view.environment && view.lights.length === 0)
      this.troupe.warn(
        'scene.environment does not light cel shading, so a white light stands in: add a directional light',
      );
    for (const [mesh, { worldFromModel, normalFromModel }] of this.placings) {
      normalFromModel.value.getNormalMatrix(
        worldFromModel.value.multiplyMatrices(inputs.worldFromScene, mesh.matrixWorld),
      );
    }
    // Only now, so that a new look has taken over the programs that it shares with the old.
    if (this.retired.length > 0) {
      const retired = this.retired.splice(0);
      queueMicrotask(() => {
        for (const material of retired) material.dispose();
      });
    }
  }

  /** Gives the character its own materials back. */
  leave(): void {
    this.undress();
    for (const material of this.retired.splice(0)) material.dispose();
    for (const mesh of this.troupe.model.meshes) restoreMaterials(this.own(mesh));
    this.removeFromParent();
  }

  private undress(): void {
    this.retired.push(...this.materials);
    this.materials = [];
    this.posed?.dispose();
    this.posed = this.inputs = undefined;
    this.passes = { pose: [], prepass: [] };
    this.clear();
  }

  private own<Kind extends Object3D>(object: Kind): Kind {
    return (this.twins.get(object) ?? object) as Kind;
  }

  /** A prop that is dropped into the scene stays in sight, and one that is taken out of it does not. */
  private shows(mesh: Mesh): boolean {
    let node: Object3D = mesh;
    while (node.visible && node !== this.parent && node.parent) node = node.parent;
    return node.visible && (node === this.parent || pathTo(node, this) !== undefined);
  }

  private shaderOf(call: Call, source: Mesh, output: Shader['output']): Shader {
    const placing = this.placings.get(source) ?? {
      worldFromModel: { value: new Matrix4() },
      normalFromModel: { value: new Matrix3() },
    };
    this.placings.set(source, placing);
    const { slots } = this.inputs as ActorInputs;
    const given: Inputs = {
      ...call.slots,
      ...placing,
      uvFromRest: this.troupe.uvMatrices[call.draw?.plan.part.source ?? 0],
    };
    const inputs: Inputs = { sceneScale: slots.sceneScale };
    for (const input of call.program.uniforms) {
      if (!given[input.name]) slots[input.name] ??= createSlot(input);
      inputs[input.name] = given[input.name] ?? slots[input.name];
    }
    return { program: call.program, state: call.state, inputs, output };
  }

  private drawsOf(calls: readonly Call[], output: Shader['output'], shadows?: readonly Call[]): DrawMesh[] {
    const { backend, model, warn } = this.troupe;
    const uncast = new Set<Shape>(shadows?.flatMap(({ shapes }) => shapes));
    return calls.flatMap((call) =>
      call.shapes.map((shape) => {
        const plan = call.draw?.plan;
        const patch =
          shape.patch === undefined
            ? model.patches.find(({ entry }) => entry === plan?.part.source)
            : model.patches[shape.patch];
        const { mesh, material: original } = patch as Model['patches'][number];
        const source = this.own(mesh);
        const isShown = (): boolean => !call.draw || (original.visible && suitsAlpha(call.draw) && this.shows(source));

        const material = backend.createMaterial(
          this.shaderOf(call, source, call.draw?.raw && output === 'color' ? 'mark' : output),
        );
        material.name = original.name;
        material.userData.blended =
          shape.patch === undefined || call.draw?.when === 'fading' || (plan?.alpha === 'blend' && !call.draw?.raw);
        // The first draw of a part casts the shadow of all of it.
        const caster = shadows?.find(({ draw }) => draw?.plan === plan);
        const shadow = caster?.shapes.find((own) => own.patch === shape.patch && uncast.delete(own));
        const draw = new DrawMesh({
          backend,
          shape,
          material,
          source,
          targets: shape.patch === undefined ? [] : model.patches[shape.patch].targets,
          isShown,
          warn,
          shadow,
          inPicture: output === 'color',
        });
        if (caster && shadow && caster.program.fragment.statements.some(({ name }) => name === 'kept'))
          backend.cutShadow(draw, this.shaderOf(caster, source, 'data'));
        this.materials.push(material, ...(draw.customDepthMaterial ? [draw.customDepthMaterial] : []));
        return draw;
      }),
    );
  }
}
