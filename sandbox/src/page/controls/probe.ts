import type { Parameter } from '@celkit/core';
import { type Look, materialEffects, type ParameterValue, parameterSets, sceneEffects } from '@celkit/look';
import { materialValues, planFrame, type ShadedMesh } from '@celkit/shading';
import { shadedMeshOf } from '../../open/shadedMesh.ts';
import { host } from '../../render/host.ts';
import { type Path, withValue } from '../state/lookEdits.ts';
import { memo } from '../state/memo.ts';
import { planOf } from '../state/plans.ts';
import type { Session } from '../state/Session.ts';

const sets = parameterSets({ ...materialEffects, ...sceneEffects });

/** By `set.key`. */
export function parameterNamed(name: string): Parameter {
  const [set, key] = name.split('.');
  return sets[set].schema[key];
}

function valueAtShare({ min, max, type, default: usual }: Parameter, share: number): ParameterValue {
  const value = min + (max - min) * share;
  return type === 'float' ? value : Array(type === 'color' ? 3 : (usual as number[]).length).fill(value);
}

/** Finds out whether a parameter does anything by trying it, so that the page needs no list of what reads what. */
class Probe {
  private readonly uniforms = new Map<number, string[]>();
  private readonly known = new Map<string, boolean>();

  constructor(
    private readonly mesh: ShadedMesh,
    readonly look: Look,
    private readonly off: readonly string[],
  ) {
    const { picture, bloom } = planFrame([mesh], { look, off }, host);
    for (const { plan, values } of [...picture, ...(bloom?.source ?? [])]) {
      // A value that differs by region comes as two uniforms, until one value is tried for them all.
      const names = Object.keys(values).flatMap((name) => [name, name.replace(/Low$/, '')]);
      this.uniforms.set(plan.index, [...(this.uniforms.get(plan.index) ?? []), ...names]);
    }
  }

  isDrawn(part: number): boolean {
    return this.uniforms.has(part);
  }

  /** Whether a parameter, set in an entry of the look, reaches the shaders of a part. */
  reaches(name: string, entry: Path, part: number): boolean {
    const key = JSON.stringify([name, entry, part]);
    const valuesAt = (share: number): string => {
      const value = valueAtShare(parameterNamed(name), share);
      const tried = withValue(this.look, [...entry, 'parameters', ...name.split('.')], value);
      return JSON.stringify(
        materialValues(this.uniforms.get(part) ?? [], planOf(this.mesh.prepared, part, tried, this.off)),
      );
    };
    if (!this.known.has(key)) this.known.set(key, this.isDrawn(part) && valuesAt(0.25) !== valuesAt(0.75));
    return this.known.get(key) as boolean;
  }
}

const meshOf = memo(shadedMeshOf);
const probeFor = memo(
  (mesh: ShadedMesh, look: Look, off: readonly string[], _textures: unknown) => new Probe(mesh, look, off),
);
let last: { mesh: ShadedMesh; probe: Probe } | undefined;

/** While a slider is dragged, the answers from before the drag serve. */
export function probeOf({ performer, look, work, history }: Session): Probe | undefined {
  if (!performer) return undefined;
  const mesh = meshOf(performer.prepared);
  if (last?.mesh !== mesh || !history.inGesture) last = { mesh, probe: probeFor(mesh, look, work.off, work.textures) };
  return last.probe;
}
