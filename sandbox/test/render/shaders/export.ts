import { builtInLooks, materialEffects } from '@celkit/look';
import { describe, expect, it } from 'vitest';
import { browser, head, lookWith, pack } from '../stage.ts';
import { dressed, everythingOn, techniquesOf } from './fullDress.ts';

const withoutComments = (text) => text.replace(/^\s*\/\/.*\n/gm, '');
const sectionsOf = (text) => text.split(/^\/\/ ---- .* ----\n/m).slice(1);
const checked = new Set();

/** An export's programs, each as its sections. */
function programsOf(text, language) {
  const sections = sectionsOf(text);
  if (language === 'wgsl') return sections.map((section) => [section]);
  return sections.flatMap((section, at) => (at % 2 ? [] : [[section, sections[at + 1]]]));
}

function inputsOf(code, language) {
  if (language === 'glsl') return code.match(/(?<=^(uniform|attribute) .* )\w+(?=;)/gm);
  const members = code
    .match(/struct (Uniforms|Vertex) {[^}]*/g)
    .join()
    .match(/\w+(?=:)/g);
  return [...members, ...(code.match(/\w+(?=: texture_)/g) ?? []).filter((name) => name !== 'map')];
}

async function expectSound(texts, language) {
  expect(texts.length).toBeGreaterThan(1);
  for (const program of texts.flatMap((text) => programsOf(text, language))) {
    const whole = program.join('\n');
    const notes = new Map([...whole.matchAll(/^\/\/ {3}(\w+): (.+)/gm)].map(([, name, note]) => [name, note]));
    expect(inputsOf(whole, language).filter((name) => /undefined|NaN/.test(notes.get(name)))).toEqual([]);
    expect(whole).not.toMatch(/#include|#pragma/);
    const code = withoutComments(whole);
    if (checked.has(code)) continue;
    checked.add(code);
    expect(await (language === 'glsl' ? browser.call('linkGlsl', program) : browser.call('makePipeline', whole))).toBe(
      '',
    );
  }
}

describe.each(['glsl', 'wgsl'])('an exported %s shader', (language) => {
  it.each(Object.keys(builtInLooks))("builds, and explains every input, for Kit's materials in %s", async (name) => {
    await expectSound(await browser.call('exportAll', { look: builtInLooks[name], language }), language);
  });

  it('builds with every technique', async () => {
    const turns = Math.max(...Object.values(materialEffects).map((effect) => techniquesOf(effect).length));
    for (let turn = 0; turn < turns; turn++) {
      const look = everythingOn(turn);
      await expectSound(
        await browser.call('exportAll', { packed: pack(dressed, look, { head }), look, language }),
        language,
      );
    }
  });

  it("keeps a material's name inside its comment", async () => {
    const props = dressed.map((prop) => ({ ...prop, name: 'hat\n#error broken */ \\' }));
    const look = lookWith();
    const texts = await browser.call('exportAll', { packed: pack(props, look), look, language });
    expect(withoutComments(texts[0])).not.toContain('broken');
    await expectSound(texts, language);
  });
});
