import { mapLayouts } from '@celkit/character';
import { resolveScene } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import { chunks, declareInputs, link, plainHost, planFrame, printGlsl, views } from '../src/index.ts';
import { checkTerms } from '../src/shader/link.ts';
import { parseTerms } from '../src/shader/terms.ts';
import { edgeGraph, hullGraph } from '../src/terms/lines.ts';
import { groundGraph, imageLineGraph } from '../src/terms/screen.ts';
import { surfaceGraph } from '../src/terms/surface.ts';
import { everyMap, looksInTurn, mesh, plan } from './cast.ts';

const host = {
  ...plainHost,
  inputs: [...plainHost.inputs, ...declareInputs('code', 'vec3 edgeStart edgeEnd edgeLeft edgeRight')],
};
const bare = { terms: '' };
const point = 'vec4 clipPosition = vec4(meshPosition, 1.0);';

describe('every term, used or not', () => {
  const dressings = [{}, ...mapLayouts.map((layout) => ({ layout, maps: everyMap }))];
  it.each(dressings)('names only what is defined, and hides no chunk (layout $layout)', (defaults) => {
    for (const look of looksInTurn(defaults)) {
      const graphs = ['face', 'hair', 'cloth']
        .map((role) => plan(look, role))
        .flatMap((planned) => [surfaceGraph(planned, views.final), hullGraph(planned), edgeGraph(planned)]);
      for (const graph of graphs) {
        checkTerms(graph, host);
        expect([...parseTerms(graph).keys()].filter((name) => chunks.has(name))).toEqual([]);
      }
      for (const graph of [groundGraph, imageLineGraph(resolveScene(look))]) {
        checkTerms(graph, { terms: 'varying vec3 worldPosition = meshPosition;' });
      }
      expect(planFrame([mesh], { look }, host).picture.length).toBeGreaterThan(0);
    }
  });

  it('that a view shows is there in every look', () => {
    for (const look of looksInTurn()) {
      const planned = plan(look, 'face');
      for (const view of Object.values(views))
        expect(link(surfaceGraph(planned, view), host).vertex.chunks).toBeDefined();
    }
  });
});

describe('linking', () => {
  it.each([
    ['float lit = toonBnd(0.5);', 'The term lit uses toonBnd, which is not defined'],
    ['float lit = toonBandSoftnes;', 'The term lit uses toonBandSoftnes'],
    ['float lit = toonBand(0.5, 0.5, 0.0, ...toonSigmoid);', 'The term lit uses toonSigmoidSoftness'],
    ['float lit = min(0.5, ...toonBand);', 'The term lit gives ...toonBand to min'],
    ['float lit 0.5;', '"float lit 0.5" is not a term'],
  ])('names the term in %s', (terms, message) => expect(() => checkTerms(terms, bare)).toThrow(message));

  it("fills a chunk's remaining arguments from a set, by name", () => {
    const graph = `${point} vec4 pixel = vec4(faceShadow(max(0.1, 0.2), vec4(0.0, 1.0, 1.0, 1.0), 0.0, ...faceShadow));`;
    expect(link(graph, bare).uniforms.map(({ name }) => name)).toEqual(['faceShadowOffset', 'faceShadowSoftness']);
  });

  it('drops what is unused, works a varying out once a vertex, and lets the host replace a term', () => {
    const graph = `${point} float unused = nearPlane; float u = 0.0; varying float far = u; vec4 pixel = vec4(far);`;
    const { vert, frag } = printGlsl(link(graph, { terms: 'float u = meshUv.x;' }));
    expect(vert).toContain('float u = meshUv.x;\n  far = u;');
    expect(frag).toContain('void main() {\n  vec4 pixel = vec4(far);');
    expect(vert + frag).not.toContain('nearPlane');
  });
});
