import type { Image, Material, Vec3 } from '@celkit/character';
import { MToonMaterial } from '@pixiv/three-vrm';
import * as THREE from 'three';
import { OutlineEffect } from 'three/addons/effects/OutlineEffect.js';
import { directionOf, type Performer, type Shot } from '../render/index.ts';
import type { Contender } from './contender.ts';

const wraps = { repeat: THREE.RepeatWrapping, clamp: THREE.ClampToEdgeWrapping, mirror: THREE.MirroredRepeatWrapping };

function baseTexture(material: Material, images: Image[], made: Map<Image, THREE.Texture>): THREE.Texture | undefined {
  const use = material.maps.base;
  if (!use) return undefined;
  const image = images[use.image];
  const texture = made.get(image) ?? new THREE.DataTexture(image.data, image.width, image.height);
  made.set(image, texture);
  return Object.assign(texture, {
    colorSpace: THREE.SRGBColorSpace,
    wrapS: wraps[use.wrapU],
    wrapT: wraps[use.wrapV],
    magFilter: use.nearest ? THREE.NearestFilter : THREE.LinearFilter,
    minFilter: use.nearest ? THREE.NearestFilter : THREE.LinearMipmapLinearFilter,
    generateMipmaps: !use.nearest,
    needsUpdate: true,
  });
}

/**
 * The performer's mesh and pose, with morphs already applied. The bones are given their final matrices, so that
 * neither side pays for evaluating a pose; both upload the joints and skin on every frame.
 */
function skinnedMesh({ prepared, pose }: Performer): THREE.SkinnedMesh {
  const { mesh, skeleton } = prepared.character;
  const geometry = new THREE.BufferGeometry()
    .setAttribute('position', new THREE.BufferAttribute(pose.positions, 3))
    .setAttribute('normal', new THREE.BufferAttribute(pose.normals, 3))
    .setAttribute('uv', new THREE.BufferAttribute(pose.uvs, 2))
    .setAttribute('skinIndex', new THREE.BufferAttribute(mesh.joints, 4))
    .setAttribute('skinWeight', new THREE.BufferAttribute(mesh.weights, 4))
    .setIndex(
      new THREE.BufferAttribute(mesh.positions.length / 3 < 0xffff ? new Uint16Array(mesh.indices) : mesh.indices, 1),
    );
  const bones = skeleton.joints.map((_, joint) => {
    const bone = new THREE.Bone();
    bone.matrixWorld.fromArray(pose.jointMatrices, joint * 16);
    return bone;
  });
  const skinned = new THREE.SkinnedMesh(geometry);
  skinned.bind(
    new THREE.Skeleton(
      bones,
      bones.map(() => new THREE.Matrix4()),
    ),
    new THREE.Matrix4(),
  );
  skinned.frustumCulled = false;
  return skinned;
}

function toonMaterial(color: THREE.Color, map: THREE.Texture | undefined, gradientMap: THREE.Texture): THREE.Material {
  return new THREE.MeshToonMaterial({ color, gradientMap, ...(map && { map }) });
}

function mtoonMaterial(color: THREE.Color, map: THREE.Texture | undefined): MToonMaterial {
  return new MToonMaterial({
    color,
    ...(map && { map, shadeMultiplyTexture: map }),
    shadeColorFactor: new THREE.Color('#c8bcd8').multiply(color),
    shadingToonyFactor: 0.95,
    parametricRimColorFactor: new THREE.Color('#505050'),
    parametricRimFresnelPowerFactor: 6,
    outlineWidthMode: 'screenCoordinates',
    outlineWidthFactor: 0.0012,
  });
}

/** three.js drawing the same thing: `MeshToonMaterial` with `OutlineEffect`, or MToon with outlines and rim. */
export function createPeer(
  kind: 'toon' | 'mtoon',
  performer: Performer,
  shot: Shot,
  canvas: HTMLCanvasElement,
): Contender {
  const { character, parts } = performer.prepared;
  const mesh = skinnedMesh(performer);
  const textures = new Map<Image, THREE.Texture>();
  const gradient = new THREE.DataTexture(new Uint8Array([140, 255]), 2, 1, THREE.RedFormat);
  gradient.needsUpdate = true;
  const materials: THREE.Material[] = [];
  for (const [index, source] of character.materials.entries()) {
    const [red, green, blue, opacity] = performer.pose.baseColors.subarray(index * 4);
    if (opacity <= 0) continue;
    const color = new THREE.Color(red, green, blue);
    const map = baseTexture(source, character.images, textures);
    const add = (material: THREE.Material, side: THREE.Side): void => {
      const transparent = source.alphaMode === 'blend';
      const alphaTest = source.alphaMode === 'mask' ? source.alphaCutoff : 0;
      Object.assign(material, { side, opacity, transparent, alphaTest, depthWrite: !transparent || source.depthWrite });
      mesh.geometry.addGroup(source.indexStart, source.indexCount, materials.push(material) - 1);
    };
    const outlined = parts[index].hullCount > 0;
    const surface = kind === 'toon' ? toonMaterial(color, map, gradient) : mtoonMaterial(color, map);
    surface.userData.outlineParameters = { visible: outlined, thickness: 0.0025 };
    add(surface, source.doubleSided ? THREE.DoubleSide : THREE.FrontSide);
    if (kind === 'mtoon' && outlined)
      add(Object.assign(mtoonMaterial(color, map), { isOutline: true }), THREE.BackSide);
  }
  mesh.material = materials;
  for (const material of materials) if (material instanceof MToonMaterial) material.update(0);

  const light = new THREE.DirectionalLight(0xffffff, Math.PI);
  light.position.fromArray(directionOf([0, 0, 0], shot.light));
  const scene = new THREE.Scene().add(mesh, light);
  const { target, distance, fov } = shot.camera;
  const camera = new THREE.PerspectiveCamera(fov, canvas.width / canvas.height, distance / 20, distance + 40);
  const centre = new THREE.Vector3(...target);
  const back: Vec3 = [0, 0, 0];
  let aimedAt = Number.NaN;
  const followCamera = (): void => {
    if (aimedAt === shot.camera.azimuth) return;
    aimedAt = shot.camera.azimuth;
    camera.position.fromArray(directionOf(back, shot.camera)).multiplyScalar(distance).add(centre);
    camera.lookAt(centre);
  };

  const renderer = new THREE.WebGLRenderer({ canvas, antialias: true, powerPreference: 'high-performance' });
  const [red, green, blue] = shot.background;
  scene.background = new THREE.Color().setRGB(red, green, blue, THREE.SRGBColorSpace);
  const drawer = kind === 'toon' ? new OutlineEffect(renderer) : renderer;
  return {
    gl: renderer.getContext(),
    submit(): void {
      followCamera();
      drawer.render(scene, camera);
    },
    dispose(): void {
      renderer.dispose();
      renderer.forceContextLoss();
    },
  };
}
