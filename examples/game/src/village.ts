import * as THREE from 'three';
import { Reflector } from 'three/addons/objects/Reflector.js';

const paints = new Map<string, THREE.Material>();

function piece(geometry: THREE.BufferGeometry, color: string, x = 0, y = 0, z = 0): THREE.Mesh {
  if (!paints.has(color)) paints.set(color, new THREE.MeshStandardMaterial({ color, name: color }));
  const mesh = new THREE.Mesh(geometry, paints.get(color));
  mesh.position.set(x, y, z);
  return Object.assign(mesh, { castShadow: true, receiveShadow: true });
}

const block = (width: number, height: number, depth: number): THREE.BufferGeometry =>
  new THREE.BoxGeometry(width, height, depth).translate(0, height / 2, 0);

function createHouse(roof: string, x: number, z: number): THREE.Group {
  const gable = new THREE.CylinderGeometry(2, 2, 3.9, 3)
    .rotateZ(Math.PI / 2)
    .rotateX(-Math.PI / 2)
    .scale(1, 0.5, 1)
    .toNonIndexed();
  gable.computeVertexNormals();
  const house = new THREE.Group().add(
    piece(block(3.4, 2.3, 2.8), '#f0e2c8'),
    piece(gable, roof, 0, 2.75),
    piece(block(0.8, 1.7, 0.1), '#80543c', -0.6, 0, 1.4),
    piece(block(0.8, 0.7, 0.1), '#88b4d0', 0.8, 1, 1.4),
  );
  house.position.set(x, 0, z);
  return house;
}

function createTrees(): THREE.Object3D[] {
  const count = 22;
  const shapes = {
    '#80543c': block(0.3, 1.4, 0.3),
    '#ffffff': new THREE.SphereGeometry(1.1, 20, 14).translate(0, 2.2, 0),
  };
  return Object.entries(shapes).map(([color, geometry]) => {
    const trees = new THREE.InstancedMesh(geometry, new THREE.MeshStandardMaterial({ color, name: 'Tree' }), count);
    for (let at = 0; at < count; at++) {
      const place = new THREE.Vector3().setFromCylindricalCoords(
        11 + 2 * Math.sin(at * 5),
        (2 * Math.PI * at) / count,
        0,
      );
      trees.setMatrixAt(at, new THREE.Matrix4().makeScale(1, 1 + 0.2 * Math.sin(at * 3), 1).setPosition(place));
      if (color === '#ffffff') trees.setColorAt(at, new THREE.Color(at % 3 ? '#62a058' : '#8cb454'));
    }
    return Object.assign(trees, { castShadow: true, receiveShadow: true });
  });
}

/** `scenery` is to be shaded. `others` keep three's own materials, to be compared with. */
export function createVillage(): { scenery: THREE.Group; others: THREE.Group; lantern: THREE.PointLight } {
  const scenery = new THREE.Group().add(
    Object.assign(piece(new THREE.CircleGeometry(45, 32).rotateX(-Math.PI / 2), '#9cbc74'), { castShadow: false }),
    createHouse('#c0584c', -3.2, -4.6),
    createHouse('#5874a8', 2.6, -6),
    // The porch.
    piece(block(3.4, 0.1, 2.2), '#c0584c', -3.2, 2.1, -2.1),
    ...[-4.75, -1.65].map((x) => piece(block(0.12, 2.1, 0.12), '#80543c', x, 0, -1.15)),
    // The lantern's post, and the pond's rim.
    piece(block(0.08, 1.7, 0.08), '#504858', 1.6, 0, -0.6),
    piece(new THREE.TorusGeometry(1.3, 0.1, 8, 40).rotateX(Math.PI / 2), '#b8b4ac', 3.2, 0.02, 1.6),
    ...createTrees(),
  );
  const lantern = new THREE.PointLight('#ffb060', 0, 7);
  lantern.position.set(1.6, 1.82, -0.6);
  lantern.add(new THREE.Mesh(new THREE.SphereGeometry(0.12), new THREE.MeshBasicMaterial({ color: '#ffe0a0' })));
  const pond = new Reflector(new THREE.CircleGeometry(1.3, 40), {
    color: '#90b0c8',
    textureWidth: 512,
    textureHeight: 512,
  });
  pond.rotateX(-Math.PI / 2).position.set(3.2, 0.02, 1.6);
  const balls = [THREE.MeshStandardMaterial, THREE.MeshToonMaterial].map((Kind, at) =>
    Object.assign(piece(new THREE.SphereGeometry(0.25), '#f0e2c8', -0.9 + 0.7 * at, 0.25, -1.6), {
      material: new Kind({ color: '#f0e2c8' }),
    }),
  );
  return { scenery, others: new THREE.Group().add(lantern, pond, ...balls), lantern };
}

/** It lies along +Y from its grip. */
export function createSword(): THREE.Group {
  const blade = new THREE.CylinderGeometry(0.008, 0.035, 0.6, 4).scale(1, 1, 0.4).translate(0, 0.38, 0);
  return new THREE.Group().add(
    piece(blade, '#dce4f0'),
    piece(block(0.16, 0.025, 0.04), '#e0b040', 0, 0.06),
    piece(block(0.03, 0.14, 0.03), '#603c30', 0, -0.07),
  );
}
