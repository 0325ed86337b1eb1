import type { Light } from 'three';
import { LightingModel } from 'three/webgpu';
import { isDirect } from '../draw/keyLight.ts';
import { Code, shadowOf, type Tsl, tsl } from './internals.ts';
import type { Wiring } from './Wiring.ts';

/** three evaluates each light and its shadow, and hands it over. The twin of the GLSL `gatherLights`. */
class Gathering extends LightingModel {
  constructor(
    private readonly wiring: Wiring,
    private readonly hasLamps: boolean,
  ) {
    super();
  }

  override direct(light: Tsl, builder: Tsl): void {
    const { lightDirection, lightColor } = light;
    const { wiring } = this;
    const gathered = wiring.term('gathered');
    const passing = shadowOf(light, builder);
    if (!this.hasLamps) {
      gathered.w.assign(passing);
      return;
    }
    const key = wiring.term('keyPlace');
    const toKey = key.xyz.sub(tsl.positionView.mul(key.w)).normalize();
    const isKey = tsl.step(0.999999, lightDirection.normalize().dot(toKey)).toVar();
    wiring.define('lampFacing', 'float', wiring.term('lightNormal').dot(lightDirection).mul(2).saturate());
    const bands = wiring.expression(
      'lightBands(lampFacing, fwidth(lampFacing), lightBandsCount, lightBandsSoftness)',
      'float',
    );
    gathered.addAssign(tsl.vec4(tsl.vec3(lightColor).mul(bands).mul(isKey.oneMinus().div(Math.PI)), 0));
    gathered.w.mulAssign(tsl.mix(1, passing, isKey));
  }

  override indirect({ context }: Tsl): void {
    this.wiring.term('gathered').addAssign(tsl.vec4(context.irradiance.div(Math.PI), 0));
  }
}

/** The light of the scene's lamps and ambience, and in w how much of the key light passes its shadow map. */
export function gatherLights(wiring: Wiring, { lightsNode }: Tsl): Tsl {
  const gathered = wiring.define('gathered', 'vec4', tsl.vec4(0, 0, 0, 1));
  const lights: Light[] = lightsNode?.getLights() ?? [];
  if (lights.length === 0) return gathered;
  const lighting = tsl.lightingContext(lightsNode, new Gathering(wiring, lights.filter(isDirect).length > 1));
  const lit = wiring.define('lighting', 'vec3', lighting.context({ shadowPositionWorld: wiring.term('shadowPlace') }));
  return tsl.nodeObject(new Code('vec4', 'gathered_fragment', [lit, gathered]));
}
