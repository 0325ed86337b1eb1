import { type Color, encodeSrgb, linearColor, type Parameter, type ParameterSet } from '@celkit/core';
import type { ParameterValue } from '@celkit/look';
import { rounded } from '../state/numbers.ts';
import { hexOf } from '../ui/color.ts';
import { type Child, el } from '../ui/dom.ts';
import { type Binding, colorInput, type Extras, field, sliderField, sliderInputs } from '../ui/fields.ts';
import { dimmedIf } from '../ui/live.ts';
import { idleNote } from '../ui/widgets.ts';
import { labelOf } from '../ui/words.ts';

/** Where the values of one parameter set are kept. */
export interface ValueStore {
  /** Absent for the parameter's default. */
  read(key: string): ParameterValue | undefined;
  /** `undefined` resets. */
  write(key: string, value: ParameterValue | undefined): void;
  isEdited(key: string): boolean;
  whyIdle?(key: string): string;
}

type Control = Binding<ParameterValue> & Extras;

/** A colour that may be brighter than white is a swatch and a gain. */
function colorField(control: Control, { space, max }: Extract<Parameter, { type: 'color' }>): HTMLElement {
  const { label, read, write } = control;
  const linear = (): number[] => linearColor(read() as Color, space);
  const gain = (): number => Math.max(1, ...linear());
  const hex = (): string => hexOf(linear().map((value) => encodeSrgb(value / gain())));
  const scale = (color: number[], factor: number): void =>
    write(
      color.map((value) => Math.min(rounded(space === 'linear' ? value * factor : encodeSrgb(value * factor)), max)),
    );
  const swatch = colorInput({
    label,
    read: hex,
    write: (value) => (gain() > 1 ? scale(linearColor(value), gain()) : write(value)),
  });
  const brightest = (): number => Math.max(...linear());
  const setBrightest = (value: number): void =>
    brightest() > 0 ? scale(linear(), value / brightest()) : scale([1, 1, 1], value);
  const gainSlider = { label: `${label} gain`, min: 0, max, read: brightest, write: setBrightest };
  return field(control, swatch, max > 1 && sliderInputs(gainSlider));
}

function vectorField(control: Control, { min, max }: Parameter): HTMLElement {
  const values = (): readonly number[] => control.read() as readonly number[];
  const sliders = values().map((_, index) =>
    sliderInputs({
      label: `${control.label} ${'xyzw'[index]}`,
      min,
      max,
      read: () => values()[index],
      write: (value) => control.write(values().with(index, value)),
    }),
  );
  return field(control, sliders);
}

/** Matrices have editors of their own, or none. */
export function parameterField(parameter: Parameter, control: Control): Child {
  const { type, min, max } = parameter;
  if (type === 'float') return sliderField({ ...control, min, max, read: () => control.read() as number });
  if (type === 'color') return colorField(control, parameter);
  return type.startsWith('vec') && vectorField(control, parameter);
}

/** A control for each parameter, from the set's schema. A reason that holds for them all is given once. */
export function parameterFields({ name, schema }: ParameterSet, store: ValueStore): HTMLElement {
  const whyIdle = (key: string): string => store.whyIdle?.(key) ?? '';
  const sharedReason = (): string => {
    const [reason, ...others] = new Set(Object.keys(schema).map(whyIdle));
    return others.length ? '' : reason;
  };
  const fields = Object.entries(schema).map(([key, parameter]) =>
    parameterField(parameter, {
      label: labelOf(key),
      help: parameter.help,
      read: () => store.read(key) ?? parameter.default,
      write: (value) => store.write(key, value),
      reset: () => store.write(key, undefined),
      isEdited: () => store.isEdited(key),
      whyIdle: () => (sharedReason() ? '' : whyIdle(key)),
    }),
  );
  return dimmedIf(
    sharedReason,
    el('div', { role: 'group', 'aria-label': labelOf(name) }, idleNote(sharedReason), fields),
  );
}
