import type { Light } from 'three';
import { LightingModel } from 'three/webgpu';
import { isArea, isDirect, isDistant, isGrid } from '../light/arrivals.ts';
import { Code, shadowOf, type Tsl, tsl } from './internals.ts';
import type { Wiring } from './Wiring.ts';

/** three evaluates each light and its shadow, and hands it over. The twin of the GLSL `gatherLights`. */
class Gathering extends LightingModel {
  constructor(
    private readonly wiring: Wiring,
    private readonly hasLamps: boolean,
    private readonly hasGrid: boolean,
  ) {
    super();
  }

  override direct(light: Tsl, builder: Tsl): void {
    const { lightDirection, lightColor } = light;
    const { wiring } = this;
    const gathered = wiring.term('gathered');
    const shares = wiring.term('keyShares');
    const passing = shadowOf(light, builder);
    if (!this.hasLamps) {
      gathered.w.assign(tsl.mix(1, passing, shares.z));
      return;
    }
    const alignments = ['keyPlace', 'secondPlace'].map((name) => {
      const key = wiring.term(name);
      return lightDirection.normalize().dot(key.xyz.sub(tsl.positionView.mul(key.w)).normalize());
    });
    const isKey = tsl.step(0.999999, tsl.vec2(...alignments)).toVar();
    const left = isKey.dot(shares.xy).oneMinus().max(0);
    wiring.define('lampFacing', 'float', wiring.term('lightNormal').dot(lightDirection).mul(2).saturate());
    const bands = wiring.expression(
      'lightBands(lampFacing, fwidth(lampFacing), lightBandsCount, lightBandsSoftness)',
      'float',
    );
    gathered.addAssign(tsl.vec4(tsl.vec3(lightColor).mul(bands).mul(left.div(Math.PI)), 0));
    gathered.w.assign(gathered.w.sub(isKey.dot(shares.zw).mul(passing.oneMinus())).max(0));
  }

  override indirect({ context }: Tsl): void {
    const irradiance = context.irradiance.add(context.lightProbeIrradiance ?? 0);
    if (this.hasGrid) this.wiring.term('gathered').addAssign(tsl.vec4(irradiance.div(Math.PI), 0));
  }
}

/** The light that the key has not taken, and in w how much of the key passes its shadow maps. */
export function gatherLights(wiring: Wiring, { lightsNode }: Tsl): Tsl {
  const gathered = wiring.define('gathered', 'vec4', tsl.vec4(0, 0, 0, 1));
  const all: Light[] = lightsNode?.getLights() ?? [];
  const hasGrid = all.some(isGrid);
  if (!all.some(isDirect) && !hasGrid) return gathered;
  const lights = all.filter((light) => isDirect(light) || isArea(light));
  const lighting = tsl.lightingContext(
    lightsNode,
    new Gathering(wiring, lights.length !== 1 || !isDistant(lights[0]), hasGrid),
  );
  const lit = wiring.define('lighting', 'vec3', lighting.context({ shadowPositionWorld: wiring.term('shadowPlace') }));
  return tsl.nodeObject(new Code('vec4', 'gathered_fragment', [lit, gathered]));
}
