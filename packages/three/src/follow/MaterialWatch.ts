import type { Material } from '@celkit/character';
import { BackSide, type Color, Matrix3, type Texture } from 'three';
import { type Inputs, setSlots, slot } from '../draw/inputs.ts';
import { animationTime, type Colors, leadingTexture, readColors, type SourceMaterial } from '../read/materials.ts';
import { uvMatrix } from '../read/mesh.ts';
import { isFlipped, sizeOf } from '../read/pixels.ts';
import type { Alteration } from './alterations.ts';
import type { MaterialAsRead } from './MaterialAsRead.ts';
import {
  colorProperties,
  defaultState,
  dependentProperties,
  planningProperties,
  stateProperties,
  takeChanges,
} from './properties.ts';

type Fields = Record<string, unknown>;
const watched = [...planningProperties, ...stateProperties];

const watches = new WeakMap<MaterialAsRead, WeakMap<SourceMaterial, MaterialWatch>>();

/** A number that changes with any of a material's colours. */
function colorSignature(source: SourceMaterial): number {
  let sum = source.opacity + 1.1 * (source.emissiveIntensity ?? 0);
  for (const key of colorProperties) {
    const color = (source as unknown as Record<string, Color>)[key];
    if (color?.isColor) sum = sum * 1.37 + color.r + Math.SQRT2 * color.g + Math.PI * color.b;
  }
  return sum;
}

/** The uniforms of a part whose material has gone from the colours `was` to `now`. */
function colorValues(part: Material, was: Colors, now: Colors, isMasked: boolean): Record<string, number[]> {
  // Preparation may have set a colour aside, as it does FBX's grey.
  const scaled = (key: 'baseColor' | 'emissionColor'): number[] =>
    now[key].map((value, at) => (was[key][at] > 0 ? (value * part[key][at]) / was[key][at] : value));
  const shone = isMasked || part.emissionColor.some(Boolean);
  const added = now.emissionColor.map((value, at) => Math.max(value - was.emissionColor[at], 0));
  return {
    baseColor: scaled('baseColor'),
    ...(shone ? { emissionColor: scaled('emissionColor') } : { addedGlow: added }),
    ...(now.shadeColor && {
      matcapColor: now.matcapColor,
      morphedShade: now.shadeColor,
      fileRimColor: now.rim?.color ?? [0, 0, 0],
      fileLineColor: [...(now.outlineColor?.color ?? [0, 0, 0]), 1],
    }),
  };
}

/** Follows what users, animation tracks and three-vrm's expressions do to one material. */
export class MaterialWatch {
  readonly inputs = { uvFromRest: slot(new Matrix3()) };
  /** Of its UV animation. */
  time?: number;
  alteration?: Alteration;
  /** Its render state, where that is not three's default. */
  state?: Fields;
  /** Rises when draws must look their uniforms and materials up again. */
  version = 0;
  private colors?: Colors;
  private signature = Number.NaN;
  private readonly seen: unknown[] = [];
  private seenThin?: boolean;
  private loading: Texture[] = [];
  private leading?: Texture;
  private readonly partColors = new Map<Material, Inputs>();
  private readonly owners = new WeakSet<object>();
  private audited?: Map<string, unknown>;
  private frame = -1;

  /** Clones that share a material share its watch. */
  static of(material: SourceMaterial, asRead: MaterialAsRead): MaterialWatch {
    const known = watches.get(asRead) ?? new WeakMap();
    watches.set(asRead, known);
    if (!known.has(material)) known.set(material, new MaterialWatch(material, asRead));
    return known.get(material) as MaterialWatch;
  }

  private constructor(
    readonly material: SourceMaterial,
    private readonly asRead: MaterialAsRead,
  ) {}

  refresh(frame: number): void {
    if (frame === this.frame) return;
    this.frame = frame;
    const { material, seen } = this;
    const fields = material as unknown as Fields;
    const isThin = material.transparent && material.opacity < 1;
    let changed = isThin !== this.seenThin || this.loading.some((texture) => sizeOf(texture)[0]);
    this.seenThin = isThin;
    for (let at = 0; at < watched.length; at++) {
      const value = fields[watched[at]];
      changed ||= value !== seen[at];
      seen[at] = value;
    }
    for (const key in this.state) changed ||= key !== 'side' && fields[key] !== this.state[key];
    if (changed) this.readAgain();

    const signature = colorSignature(material);
    if (signature !== this.signature) this.readColors();
    this.signature = signature;
    const { leading } = this;
    if (leading) uvMatrix(leading, isFlipped(leading), this.inputs.uvFromRest.value).multiply(this.asRead.toRestUv);
    if (material.shadeColorFactor) this.time = animationTime(material);
  }

  /** The uniforms of one of its parts. There are none while it has the colours that it was read with. */
  colorsOf(part: Material): Inputs | undefined {
    if (this.colors && !this.partColors.has(part)) {
      this.partColors.set(part, {});
      this.fill(part, this.colors);
    }
    return this.partColors.get(part);
  }

  /** Calls each owner's `free` when the user disposes of the material. It may still be drawn again afterwards. */
  onDispose(owner: object, free: () => void): void {
    if (this.owners.has(owner)) return;
    this.owners.add(owner);
    this.material.addEventListener('dispose', () => {
      free();
      this.version++;
    });
  }

  /** Looks through all its other properties. It follows those that it can, and gives the names of the rest. */
  audit(): string[] {
    this.audited ??= new Map(this.asRead.properties);
    const changed = takeChanges(this.material, this.audited);
    if (changed.length === 0) return changed;
    this.readAgain();
    return changed.filter((key) => !followedWhenRead.test(key));
  }

  private readAgain(): void {
    const { material } = this;
    const fields = material as unknown as Fields;
    this.alteration = this.asRead.compare(material);
    this.leading = leadingTexture(material);
    this.loading = this.seen.filter(
      (value) => (value as Texture)?.isTexture && !sizeOf(value as Texture)[0],
    ) as Texture[];
    const stated = stateProperties.filter(
      (key) =>
        (fields[key] ?? defaultState[key]) !== defaultState[key] && !(key === 'depthWrite' && material.transparent),
    );
    const keys = stated.flatMap((key) => [key, ...(dependentProperties[key] ?? [])]);
    if (material.side === BackSide) keys.push('side');
    this.state = keys.length > 0 ? Object.fromEntries(keys.map((key) => [key, fields[key]])) : undefined;
    this.signature = Number.NaN;
    this.version++;
  }

  private readColors(): void {
    const colors = readColors(this.material);
    if (!this.colors && JSON.stringify(colors) === JSON.stringify(this.asRead.colors)) return;
    if (!this.colors) this.version++;
    this.colors = colors;
    for (const part of this.partColors.keys()) this.fill(part, colors);
  }

  private fill(part: Material, colors: Colors): void {
    const values = colorValues(part, this.asRead.colors, colors, Boolean(this.material.emissiveMap));
    const none = [0, 0, 0];
    if (setSlots(this.partColors.get(part) as Inputs, { addedGlow: none, ...values })) this.version++;
  }
}

/** `readMaterial` and `texturesOf` take these in, once whatever they depend on is there. */
const followedWhenRead =
  /^(alphaToCoverage|normalScale|aoMapIntensity|outlineWidth\w+|shadingShift\w+|uvAnimation\w+|(matcap|rimMultiply)Texture)$/;
