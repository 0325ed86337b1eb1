import { CircleGeometry, type DirectionalLight, Group, HemisphereLight, Mesh, ShadowMaterial } from 'three';
import type { Settings } from '../settings.ts';
import type { Extent } from './Orbit.ts';

/** It fades toward the floor's edge, so that the element's own edge does not cut it off. */
function createShadowMaterial(): ShadowMaterial {
  const material = new ShadowMaterial({ color: '#1c1a3a', depthWrite: false });
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = `varying vec2 onFloor;\n${shader.vertexShader.replace(/}\s*$/, 'onFloor = position.xz; }')}`;
    const faded = 'gl_FragColor.a *= 1.0 - smoothstep(0.2, 1.0, length(onFloor)); }';
    shader.fragmentShader = `varying vec2 onFloor;\n${shader.fragmentShader.replace(/}\s*$/, faded)}`;
  };
  return material;
}

/** The light, and the floor that shows only its shadow. */
export class Lighting {
  readonly #floor = new Mesh(new CircleGeometry(1, 24).rotateX(-Math.PI / 2), createShadowMaterial());
  readonly #sky = new HemisphereLight();
  readonly group = new Group().add(this.#sky, Object.assign(this.#floor, { receiveShadow: true }));

  /** Borrows the sun. It turns with the camera, so that it is the model that seems to turn. */
  aim(sun: DirectionalLight, { light, shadowIntensity }: Settings, extent: Extent, turned: number): void {
    const { centre, radius, halfHeight } = extent;
    const { preset } = light;
    // With room for limbs that a clip stretches out.
    const reach = 1.5 * Math.hypot(radius, halfHeight);
    this.group.add(sun, sun.target);
    // three divides diffuse light by π, so at this intensity lit surfaces show their painted colour.
    sun.intensity = Math.PI * (preset?.sunIntensity ?? 1);
    sun.color.set(preset?.sun ?? 'white');
    this.#sky.intensity = Math.PI * (preset?.skyIntensity ?? 0);
    this.#sky.color.set(preset?.sky ?? 'white');
    this.#sky.groundColor.set(preset?.ground ?? 'white');
    sun.target.position.copy(centre);
    sun.position.setFromSphericalCoords(2 * reach, Math.PI / 2 - light.elevation, light.azimuth - turned).add(centre);
    const { camera } = sun.shadow;
    Object.assign(camera, { left: -reach, right: reach, top: reach, bottom: -reach, near: reach / 2, far: 7 * reach });
    camera.updateProjectionMatrix();

    const floor = this.#floor;
    floor.visible = shadowIntensity > 0 && light.elevation > 0;
    floor.material.opacity = 0.5 * shadowIntensity;
    floor.position.set(centre.x, centre.y - halfHeight, centre.z);
    floor.scale.setScalar(reach / 1.5);
  }

  dispose(): void {
    this.group.clear();
    this.#floor.geometry.dispose();
    this.#floor.material.dispose();
  }
}
