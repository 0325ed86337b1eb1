import type { PreparedCharacter, Vec3 } from '@celkit/character';
import { Matrix3 } from 'three';
import type { Slot } from './draw/inputs.ts';
import { animationTime, type Colors, leadingTexture, readColors, type SourceMaterial } from './read/materials.ts';
import { uvMatrix } from './read/mesh.ts';
import type { Model } from './read/model.ts';
import { isFlipped } from './read/pixels.ts';

const watchedColors = [
  'color',
  'emissive',
  'matcapFactor',
  'shadeColorFactor',
  'parametricRimColorFactor',
  'outlineColorFactor',
] as const;

/** A number that changes with any of a material's colours. */
function signature(source: SourceMaterial): number {
  let sum = source.opacity + 1.1 * (source.emissiveIntensity ?? 0);
  for (const key of watchedColors) {
    const color = source[key];
    if (color?.isColor) sum = sum * 1.37 + color.r + Math.SQRT2 * color.g + Math.PI * color.b;
  }
  return sum;
}

function currentUvMatrix(source: SourceMaterial, out: Matrix3): Matrix3 {
  const texture = leadingTexture(source);
  return uvMatrix(texture, texture !== undefined && isFlipped(texture), out.identity());
}

/** Follows what three-vrm's expressions, animation tracks and the user do to the original materials. */
export class MaterialWatcher {
  readonly uvMatrices: Slot<Matrix3>[];
  readonly time = { value: 0 };
  private readonly initial: Colors[];
  private readonly toRest: Matrix3[];
  private readonly rest: number[];
  private seen: number[];
  private restTints: (Vec3 | undefined)[] = [];

  constructor(private readonly model: Model) {
    this.initial = model.sources.map(readColors);
    this.seen = this.rest = model.sources.map(signature);
    this.toRest = model.sources.map((source) => currentUvMatrix(source, new Matrix3()).invert());
    this.uvMatrices = model.sources.map(() => ({ value: new Matrix3() }));
  }

  /** A new preparation starts from the colours that the model was read with. */
  restart({ parts }: PreparedCharacter): void {
    this.seen = [...this.rest];
    this.restTints = parts.map(({ shadeTint }) => shadeTint);
  }

  /** Writes changed colours into `prepared`, and gives the parts that have them. */
  follow({ character, parts }: PreparedCharacter): number[] {
    const changed: number[] = [];
    for (const [entry, source] of this.model.sources.entries()) {
      currentUvMatrix(source, this.uvMatrices[entry].value).multiply(this.toRest[entry]);
      if (source.shadeColorFactor) this.time.value = animationTime(source) ?? this.time.value;
      const now = signature(source);
      if (now === this.seen[entry]) continue;
      this.seen[entry] = now;
      const [colors, initial] = [readColors(source), this.initial[entry]];
      const read = this.model.character.materials[entry].baseColor;
      // Reading may have set a colour aside, as it does FBX's grey.
      for (let at = 0; at < 3; at++)
        if (initial.baseColor[at] > 0) colors.baseColor[at] *= read[at] / initial.baseColor[at];
      for (const [index, part] of parts.entries()) {
        if (part.source !== entry) continue;
        const material = character.materials[index];
        // What has once shone keeps its shader, so that an expression compiles nothing as it comes and goes.
        if (material.emissionColor.some(Boolean)) colors.emissionColor[0] ||= 1e-9;

        Object.assign(material, colors);
        part.shadeTint = this.restTints[index]?.map((tint, at) => {
          const [was = 1, is = 1] = [initial.shadeColor?.[at], colors.shadeColor?.[at]];
          return Math.min(was > 0 ? (tint * is) / was : is, 1);
        }) as Vec3 | undefined;
        changed.push(index);
      }
    }
    return changed;
  }
}
