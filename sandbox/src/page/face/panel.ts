import type { Encoding } from '@celkit/sdf-gen';
import { dropTarget, pickFiles } from '../open/files.ts';
import type { Viewport } from '../stage/Viewport.ts';
import { rounded, wrapDegrees } from '../state/numbers.ts';
import type { Session } from '../state/Session.ts';
import { type Child, el } from '../ui/dom.ts';
import { type Choice, field, selectField, sliderField } from '../ui/fields.ts';
import { enabledIf, keyed, shownIf } from '../ui/live.ts';
import { actions, button, list, note, section } from '../ui/widgets.ts';
import { counted } from '../ui/words.ts';
import type { FaceMap } from './faceMap.ts';
import { facePreview } from './preview.ts';
import { Workbench } from './Workbench.ts';

function previewSection(session: Session, bench: Workbench, viewport: Viewport): HTMLElement {
  const azimuth = (): number => Math.round(wrapDegrees(session.light.azimuth));
  const scrub = (angle: number): void => {
    session.light.azimuth = angle;
    session.set({ circling: false });
  };
  return section(
    'Face map',
    keyed(
      () => [bench.map],
      () => {
        const { map } = bench;
        if (!map) return note('The face has no map yet.');
        const warnings = session.faceMap?.warnings ?? [];
        return [
          facePreview(map, azimuth),
          warnings.length > 0 && list(warnings.map(asSentence), session.faceMap?.masks ? 'caution' : 'note'),
        ];
      },
    ),
    shownIf(
      () => bench.isOverridden,
      el('p', { class: 'note caution' }, "The look's own face map hides this one. Reset that slot under Materials."),
    ),
    sliderField({ label: 'Light angle', min: -180, max: 180, step: 1, read: azimuth, write: scrub }),
    actions(
      button('Look at the face', () => viewport.reframe('face')),
      shownIf(
        () => session.faceMap,
        button("Use the model's map", () => session.edit({ faceMap: undefined })),
      ),
    ),
  );
}

function asSentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

function bakeSection(session: Session, bench: Workbench): HTMLElement {
  const { recipe } = bench;
  const adjust = (fields: Partial<typeof recipe>): void => {
    Object.assign(recipe, fields);
    session.changed();
  };
  const scale = (key: 'nose' | 'cheek', label: string): HTMLElement =>
    sliderField({ label, min: 0, max: 2, step: 0.05, read: () => recipe[key], write: (x) => adjust({ [key]: x }) });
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
        read: () => String(recipe.size),
        write: (size) => adjust({ size: Number(size) }),
      }),
    ),
    actions(button('Bake', () => bench.bake())),
  );
}

function maskControls(session: Session, bench: Workbench, map: FaceMap): Child {
  const { masks = [], angles = [], coords } = map;
  const input = el('input', {
    type: 'text',
    'aria-label': 'Angles',
    value: angles.map((a) => rounded(a, 1)).join(', '),
  });
  input.addEventListener('change', () => {
    const typed = input.value.split(/[\s,;°]+/).filter(Boolean);
    bench.merge(masks, typed.length ? typed.map(Number) : undefined);
  });
  return [
    field({ label: 'Angles', help: `Degrees, for the ${counted(masks.length, 'mask')} in order of name.` }, input),
    (coords !== undefined || bench.isProjected) &&
      selectField({
        label: 'Painted on',
        choices: [
          ['uv', "The face's UVs"],
          ['projection', 'The baked projection'],
        ],
        read: () => map.layout,
        write: (layout) => session.edit({ faceMap: { ...map, layout: layout as FaceMap['layout'] } }),
      }),
  ];
}

function mergeSection(session: Session, bench: Workbench): HTMLElement {
  const choose = (): void => pickFiles({ multiple: true }, (files) => bench.merge(files));
  const help = el('span', { class: 'note' }, "White is lit, by light from the character's left.");
  return section(
    'Merge painted masks',
    button([el('span', {}, 'Drop masks here, or choose them'), help], choose, { class: 'drop-zone' }),
    keyed(
      () => [session.faceMap],
      () => session.faceMap?.masks && maskControls(session, bench, session.faceMap),
    ),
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
      read: () => encoding,
      write: (value) => {
        encoding = value as Encoding;
      },
    }),
    actions(
      [button('Save map', () => bench.saveMap(encoding)), button('Save masks', () => bench.saveMasks())].map(
        (element) => enabledIf(() => bench.map, element),
      ),
    ),
  );
}

/** The face-map workbench. Anything dropped on it is taken for masks. */
export function facePanel(session: Session, viewport: Viewport): Child {
  const bench = new Workbench(session);
  const workbench = (): HTMLElement =>
    dropTarget(
      el(
        'div',
        {},
        previewSection(session, bench, viewport),
        bakeSection(session, bench),
        mergeSection(session, bench),
        saveSection(bench),
      ),
      (files) => bench.merge(files),
    );
  return keyed(
    () => [bench.hasFace],
    () =>
      bench.hasFace
        ? workbench()
        : section('Face map', note('No material has the face role. Click the face, and set its role under Materials.')),
  );
}
