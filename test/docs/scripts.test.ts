import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, it } from 'vitest';
import { sourceAliases } from '../../vite.shared.ts';
import { usePages } from '../examples/pages.ts';
import { isNear } from '../examples/picture.ts';
import { useScratch, writeFiles } from '../packaging/project.ts';
import { byPlace, parsePage, samplesIn } from './pages.ts';
import { linkDependencies, typeCheck } from './typeCheck.ts';

const scratch = useScratch();
const openPage = usePages();
const samples = samplesIn('js', 'ts');

const wrong = [
  ["import { rampGradiant } from '@celkit/ramp/glsl';", /no exported member/],
  ["import { x } from '@celkit/rump';", /Cannot find module/],
  ['toonBandParameters.create({ softnes: 0 });', /softnes/],
  ['smoothNormal({ positions });', /Cannot find name 'smoothNormal'/],
].map(([code, fault]) => ({ ...parsePage('README.md', `\`\`\`js\n${code}\n\`\`\``).samples[0], fault }));

let verdicts: Map<object, { faults: string[]; freeNames: string[] }>;

beforeAll(async () => {
  linkDependencies(scratch);
  const all = [...samples, ...wrong];
  const results = await typeCheck(all, scratch);
  verdicts = new Map(all.map((sample, index) => [sample, results[index]]));
});

it.each(byPlace(samples))('%s type-checks', (_, sample) => expect(verdicts.get(sample).faults).toEqual([]));

it.each(wrong)('the check refuses $code', (sample) => expect(verdicts.get(sample).faults[0]).toMatch(sample.fault));

/** Shows a sample that only exports a three.js material or mesh. */
const stage = `import * as THREE from 'three';
export function show({ material, ...others }) {
  const mesh = material ? new THREE.Mesh(new THREE.SphereGeometry(), material) : Object.values(others).find((value) => value.isMesh);
  if (!mesh) return;
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(innerWidth, innerHeight);
  renderer.setClearColor('white');
  document.body.append(renderer.domElement);
  const camera = new THREE.PerspectiveCamera(40);
  camera.position.z = 4;
  renderer.render(mesh, camera);
}`;

describe('samples that hold shaders', () => {
  const isWhole = (sample) => verdicts.get(sample).freeNames.length === 0;
  // Those that wait for files cannot run here.
  const drawing = samples.filter(
    ({ code }) => /^import /m.test(code) && /void main\(/.test(code) && !/\bawait\b/.test(code),
  );
  const site = join(scratch, 'dist');

  beforeAll(async () => {
    const input = [];
    for (const [index, sample] of drawing.entries()) {
      if (!isWhole(sample)) continue;
      const script = `import * as sample from './draw${index}.ts'; import { show } from './stage.js'; show(sample);`;
      writeFiles(scratch, {
        [`draw${index}.ts`]: sample.code,
        [`draw${index}.html`]: `<!doctype html><body style="margin: 0"><script type="module">${script}</script>`,
      });
      input.push(join(scratch, `draw${index}.html`));
    }
    writeFiles(scratch, { 'stage.js': stage });
    await build({
      root: scratch,
      logLevel: 'error',
      resolve: { alias: sourceAliases },
      build: { minify: false, reportCompressedSize: false, rolldownOptions: { input } },
    });
  });

  it.for(byPlace(drawing))('%s runs and draws', async ([place, sample], { skip }) => {
    skip(!isWhole(sample), `it needs ${verdicts.get(sample).freeNames.join(', ')}`);
    const { picture, errors } = await openPage(site, {
      path: `draw${drawing.indexOf(sample)}.html`,
      width: 96,
      height: 96,
    });
    const drawn = await picture(`docs-${place.replace(/\W/g, '-')}`);
    expect(errors).toEqual([]);
    expect(drawn.where((color) => !isNear(color, drawn.at(0, 0))).length).toBeGreaterThan(300);
  });
});
