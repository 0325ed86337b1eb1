import { type DirectionalLight, MathUtils, type Mesh, type Object3D } from 'three';

const light = document.getElementById('light') as HTMLInputElement;
const morph = document.getElementById('morph') as HTMLSelectElement;
const picker = document.getElementById('file') as HTMLInputElement;
const status = document.getElementById('status') as HTMLElement;

const howToGetKit =
  'Drop a .glb or .vrm here, or run "npx pnpm@10 mascot --out examples/three/public/kit.glb" in the repository and reload.';

/** Opens `?model=`, the built-in character or a dropped file, and lets the slider turn the light. */
export function connectPanel(open: (url: string) => Promise<string>, sun: DirectionalLight): void {
  const turnLight = (): void => {
    sun.position.setFromSphericalCoords(1, MathUtils.degToRad(62), MathUtils.degToRad(light.valueAsNumber));
  };
  light.oninput = turnLight;
  turnLight();

  const show = async (url: string, explain: (error: Error) => string): Promise<void> => {
    status.textContent = 'Loading…';
    status.textContent = await open(url).catch(explain);
  };
  const showFile = async (file?: File): Promise<void> => {
    if (!file) return;
    const url = URL.createObjectURL(file);
    await show(url, ({ message }) => `${file.name} did not open: ${message}`);
    URL.revokeObjectURL(url);
  };
  picker.onchange = () => showFile(picker.files?.[0]);
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    showFile(event.dataTransfer?.files[0]);
  });

  const asked = new URLSearchParams(location.search).get('model');
  if (asked) show(asked, ({ message }) => `${asked} did not open: ${message}`);
  else show('kit.glb', () => `The built-in character, kit.glb, did not open. ${howToGetKit}`);
}

let meshes: Mesh[] = [];

export function listMorphs(model: Object3D): void {
  meshes = model.getObjectsByProperty('isMesh', true) as Mesh[];
  const names = new Set(meshes.flatMap((mesh) => Object.keys(mesh.morphTargetDictionary ?? {})));
  morph.replaceChildren(new Option('none', ''), ...[...names].map((name) => new Option(name, name)));
  morph.onchange = () => {
    for (const mesh of meshes) mesh.morphTargetInfluences?.fill(0);
  };
}

/** Call it after the mixer, which may animate the same weights. */
export function showMorph(): void {
  for (const { morphTargetDictionary, morphTargetInfluences } of meshes) {
    const index = morphTargetDictionary?.[morph.value];
    if (morphTargetInfluences && index !== undefined) morphTargetInfluences[index] = 1;
  }
}
