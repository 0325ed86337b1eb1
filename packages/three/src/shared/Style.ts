import type { Look } from '@celkit/look';
import {
  type Draw,
  type FramePlan,
  type Host,
  link,
  mergeDraws,
  parameterValues,
  planFrame,
  shadowDraws,
  usesInput,
} from '@celkit/shading';
import type { Shader } from '../draw/backend.ts';
import { poseGraph } from '../draw/hostTerms.ts';
import { createSlot, fillSlots, type Inputs } from '../draw/inputs.ts';
import { hasTerm } from '../draw/programs.ts';
import { Textures } from '../draw/Textures.ts';
import { type Alteration, altered, swappedTexture } from '../follow/alterations.ts';
import { sizeOf } from '../read/pixels.ts';
import type { Preparation } from './Preparation.ts';

/** A draw of some of one patch's triangles. Edges belong to a patch too, but have a geometry of their own. */
export interface Call extends Draw {
  patch: number;
  output: Shader['output'];
  /** The uniforms that the look and the model give it. */
  slots: Inputs;
  /** What it casts into shadow maps. */
  shadow?: Call;
  /** As `shadow`, its depth needs a shader of ours. */
  shapesShadow?: boolean;
  /** It is sorted among the scene's other transparent objects. */
  transparent?: boolean;
}

/** Everything that one character draws in one render, in order. */
export type Calls = Record<'picture' | 'prepass' | 'pose', Call[]>;

const hasParameters = ({ program }: Draw): boolean => program.uniforms.some(({ parameter }) => parameter);

const styles = new WeakMap<Preparation, Map<string, Style>>();

/** One look on one preparation. It has no pose and no values of `cel.set`, so any number of characters share it. */
export class Style {
  readonly plan: FramePlan;
  readonly textures: Textures;
  private users = 0;
  private readonly known = new Map<string, Calls>();
  private readonly slots = new WeakMap<Draw['values'], Inputs>();
  private readonly shadows: Draw[];

  /** A hold on the style under `key`, which `release` gives up. */
  static take(preparation: Preparation, key: string, make: () => Style): Style {
    const known = styles.get(preparation) ?? new Map<string, Style>();
    const style = known.get(key) ?? make();
    styles.set(preparation, known.set(key, style));
    style.users++;
    return style;
  }

  constructor(
    private readonly preparation: Preparation,
    private readonly host: Host,
    look: Look,
    alterations: ReadonlyMap<number, Alteration>,
  ) {
    const { mesh, source } = preparation;
    const own = alterations.size > 0 ? mesh.withMaterials(altered(mesh.prepared, alterations)) : mesh;
    this.plan = planFrame([own], { look }, host);
    this.shadows = shadowDraws(host, this.plan.pieces);
    this.textures = new Textures((image) => source.model.images.textures.get(image) ?? swappedTexture(image));
  }

  release(): void {
    if (--this.users > 0) return;
    this.textures.dispose();
    const known = styles.get(this.preparation);
    for (const [key, style] of known ?? []) if (style === this) known?.delete(key);
  }

  /** Parts are drawn together only where `groups` has the same text for them. A distant figure has fewer passes. */
  calls(groups: readonly string[], groupsKey: string, distant: boolean): Calls {
    const key = `${distant} ${groupsKey}`;
    const calls = this.known.get(key) ?? this.createCalls(groups, distant);
    this.known.set(key, calls);
    return calls;
  }

  private createCalls(groups: readonly string[], distant: boolean): Calls {
    const { plan } = this;
    const mayJoin = (last: Call, next: Call): boolean =>
      last.patch === next.patch &&
      last.plan.part.source === next.plan.part.source &&
      (groups[last.plan.index] === groups[next.plan.index] || !hasParameters(last));
    const callsOf = (draws: readonly Draw[], output: Shader['output']): Call[] =>
      mergeDraws(
        draws.flatMap((draw) => this.split(draw, draw.raw && output === 'color' ? 'mark' : output)),
        mayJoin,
      );
    const picture = callsOf(distant ? plan.distantPicture() : plan.picture, 'color');
    const isBlended = ({ geometry, when, plan, raw }: Call): boolean =>
      geometry === 'edges' || when === 'fading' || (plan.alpha === 'blend' && !raw);
    for (const call of picture.slice(picture.findLastIndex((call) => !isBlended(call)) + 1)) call.transparent = true;

    const shadows = callsOf(this.shadows, 'data');
    for (const shadow of shadows) {
      const free = picture.filter((call) => call.patch === shadow.patch && call.geometry === 'mesh' && !call.shadow);
      const caster = free.find(({ plan }) => plan === shadow.plan) ?? free[0];
      const { vertex, fragment, hostChunks } = shadow.program;
      shadow.shapesShadow = hasTerm(fragment, 'kept') || vertex.chunks.some((name) => hostChunks?.has(name));
      if (caster) caster.shadow = shadow;
    }
    const prepass = distant && plan.imageLines.length === 0 ? [] : callsOf(plan.prepass, 'data');
    const pose = usesInput(picture, 'posedMap') ? this.poseCalls() : [];
    this.preparation.shapes.provide([...picture, ...shadows, ...prepass, ...pose]);
    return { picture, prepass, pose };
  }

  private split(draw: Draw, output: Shader['output']): Call[] {
    const slots = this.slotsOf(draw);
    return this.preparation.shapes
      .of(draw, draw.plan.part.source)
      .map((range) => ({ ...draw, ...range, output, slots }));
  }

  /** Each patch's vertices, once each. */
  private poseCalls(): Call[] {
    const { pieces } = this.plan;
    const program = link(poseGraph, this.host);
    const { source, shapes } = this.preparation;
    return shapes.points().map((range) => {
      const { entry } = source.model.patches[range.patch];
      const piece = pieces.find(({ plan }) => plan.part.source === entry) ?? pieces[0];
      const draw: Draw = { ...piece, ...range, program, state: { depthTest: 'none' }, values: {}, maps: {} };
      return { ...draw, patch: range.patch, output: 'points', slots: this.slotsOf(draw) };
    });
  }

  private slotsOf({ program, values, maps }: Draw): Inputs {
    let slots = this.slots.get(values);
    if (slots) return slots;
    slots = {};
    this.slots.set(values, slots);
    const own = new Map(program.uniforms.filter(({ source }) => source === 'draw').map((input) => [input.name, input]));
    for (const [name, input] of own) slots[name] = createSlot(input);
    fillSlots(slots, { ...parameterValues([...own.keys()], {}, [], own), ...values });
    for (const [name, map] of Object.entries(maps)) {
      const texture = this.textures.get(map);
      slots[name].value = texture;
      // The character's images are only small copies.
      fillSlots(slots, { [`${name}Size`]: sizeOf(texture) });
    }
    return slots;
  }
}
