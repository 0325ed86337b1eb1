import type { Encoding } from '@celkit/sdf-gen';
import { dropTarget, pickFiles } from '../open/files.ts';
import { rounded, wrapDegrees } from '../state/numbers.ts';
import type { Session } from '../state/Session.ts';
import { type Child, el } from '../ui/dom.ts';
import { type Choice, field, selectField, sliderField, switchField } from '../ui/fields.ts';
import { enabledIf, keyed, shownIf } from '../ui/live.ts';
import { actions, button, list, note, section } from '../ui/widgets.ts';
import { counted } from '../ui/words.ts';
import { type FaceLayout, type FaceMap, isBrought, isProjected, type LaidMap, type Recipe } from './faceMap.ts';
import { layoutField } from './layoutField.ts';
import { facePreview } from './preview.ts';
import type { Workbench } from './Workbench.ts';

function shadowSection(session: Session, bench: Workbench, brush: HTMLElement): HTMLElement {
  const azimuth = (): number => Math.round(wrapDegrees(session.light.azimuth));
  const scrub = (angle: number): void => {
    session.light.azimuth = angle;
    session.set({ circling: false });
  };
  const warnings = (): string[] => session.faceMap?.warnings ?? [];
  return section(
    'Face shadow',
    keyed(
      () => [bench.map !== undefined],
      () => (bench.map ? facePreview(() => bench.map as LaidMap, azimuth) : note('The face has no map yet. Bake one.')),
    ),
    keyed(
      warnings,
      () => warnings().length > 0 && list(warnings().map(asSentence), session.faceMap?.masks ? 'caution' : 'note'),
    ),
    sliderField({ label: 'Light angle', min: -180, max: 180, step: 1, read: azimuth, write: scrub }),
    shownIf(
      () => bench.flipped !== undefined,
      switchField({
        label: 'Flipped',
        help: 'Switch this on if the shadow falls on the cheek that faces the light.',
        read: () => bench.flipped === true,
        write: (flipped) => bench.flip(flipped),
      }),
    ),
    shownIf(() => bench.map, brush),
    shownIf(() => session.faceMap, actions(button("Use the model's map", () => session.edit({ faceMap: undefined })))),
  );
}

function asSentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

function bakeSection(session: Session, bench: Workbench): HTMLElement {
  const adjust = (fields: Partial<Recipe>): void => {
    bench.draft = { ...bench.recipe, ...fields };
    session.changed();
  };
  const scale = (key: 'nose' | 'cheek', label: string): HTMLElement =>
    sliderField({
      label,
      min: 0,
      max: 2,
      step: 0.05,
      read: () => bench.recipe[key],
      write: (x) => adjust({ [key]: x }),
    });
  return section(
    'Bake from the head',
    el(
      'div',
      { onchange: () => bench.bake() },
      scale('nose', 'Nose shadow'),
      scale('cheek', 'Cheek light'),
      selectField({
        label: 'Size',
        choices: [256, 512, 1024, 2048].map((size): Choice => [String(size), `${size} × ${size}`]),
        read: () => String(bench.recipe.size),
        write: (size) => adjust({ size: Number(size) }),
      }),
    ),
    actions(button('Bake', () => bench.bake())),
  );
}

function anglesField(bench: Workbench, { masks = [], angles = [] }: FaceMap): HTMLElement {
  const input = el('input', {
    type: 'text',
    'aria-label': 'Angles',
    value: angles.map((a) => rounded(a, 1)).join(', '),
  });
  input.addEventListener('change', () => {
    const typed = input.value.split(/[\s,;°]+/).filter(Boolean);
    bench.take(masks, typed.length ? typed.map(Number) : undefined);
  });
  return field(
    { label: 'Angles', help: `Degrees, for the ${counted(angles.length, 'mask')} in order of name.` },
    input,
  );
}

function mergeSection(session: Session, bench: Workbench): HTMLElement {
  const choose = (): void => pickFiles({ multiple: true }, (files) => bench.take(files));
  const help = el('span', { class: 'note' }, "In a mask, white is lit. The light comes from the character's left.");
  const controls = ({ faceMap, model } = session): Child => {
    if (!faceMap || !model) return undefined;
    const lay = (layout: FaceLayout): void => bench.use({ ...faceMap, layout });
    return [
      faceMap.masks && anglesField(bench, faceMap),
      isBrought(faceMap) &&
        (faceMap.projection || isProjected(model.prepared)) &&
        layoutField(() => faceMap.layout, lay),
    ];
  };
  return section(
    'Bring your own',
    button([el('span', {}, 'Drop a saved map or masks here'), help], choose, { class: 'drop-zone' }),
    keyed(() => [session.faceMap], controls),
  );
}

function saveSection(bench: Workbench): HTMLElement {
  let encoding: Encoding = 'grey16';
  return section(
    'Download',
    selectField({
      label: 'Map format',
      choices: [
        ['grey16', '16-bit grey'],
        ['grey8', '8-bit grey'],
        ['rg16', '16 bits in red and green'],
      ],
      read: () => (bench.map?.right ? 'rg16' : encoding),
      write: (value) => {
        encoding = value as Encoding;
      },
    }),
    shownIf(
      () => bench.map?.right,
      note('The two sides differ. The map keeps the right side in blue and alpha, and each side has its own masks.'),
    ),
    actions(
      [button('Save map', () => bench.saveMap(encoding)), button('Save masks', () => bench.saveMasks())].map(
        (element) => enabledIf(() => bench.map, element),
      ),
    ),
  );
}

/** The face-map workbench. Anything dropped on it is taken for a map or its masks. */
export function facePanel(session: Session, bench: Workbench, brush: HTMLElement): Child {
  const sections = [
    shadowSection(session, bench, brush),
    bakeSection(session, bench),
    mergeSection(session, bench),
    saveSection(bench),
  ];
  return [
    shownIf(
      () => bench.plan,
      dropTarget(el('div', {}, sections), (files) => bench.take(files)),
    ),
    shownIf(
      () => !bench.plan,
      section('Face shadow', note('No part has the face role. Click the face, and set its role under Materials.')),
    ),
  ];
}
