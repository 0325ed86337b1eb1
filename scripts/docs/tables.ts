import { mapLayouts } from '@celkit/character';
import type { Parameter, ParameterSet } from '@celkit/core';
import { type Effect, layoutChannels, materialEffects, type Quantity, quantities, sceneEffects } from '@celkit/look';

const code = (text: string): string => `\`${text}\``;

function table(heads: string[], rows: string[][]): string {
  const line = (row: string[]): string => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

function typeName(parameter: Parameter): string {
  if (parameter.type !== 'color') return parameter.type;
  return `${parameter.space === 'srgb' ? 'sRGB' : 'linear'} colour`;
}

export function parameterTable({ name, schema }: ParameterSet): string {
  const rows = Object.entries(schema).map(([key, parameter]) => [
    code(key),
    typeName(parameter),
    [parameter.default].flat().join(', '),
    `${parameter.min} to ${parameter.max}`,
    parameter.help,
  ]);
  return table([code(name), 'type', 'default', 'range', 'meaning'], rows);
}

/** `pageOf` gives the page that has a parameter set's table, or nothing for the page that this table is on. */
function effectTable(effects: Record<string, Effect>, pageOf: (set: ParameterSet) => string | undefined): string {
  const link = (set: ParameterSet): string => `[${code(set.name)}](${pageOf(set) ?? '#other-parameter-sets'})`;
  const rows = Object.entries(effects).flatMap(([effect, { techniques }]) =>
    Object.entries(techniques)
      .filter(([name]) => name !== 'off')
      .map(([name, { help, parameters }], index) => [
        index === 0 ? code(effect) : '',
        code(name),
        help,
        parameters.map(link).join(', '),
      ]),
  );
  return table(['effect', 'technique', 'what it draws', 'parameter sets'], rows);
}

/** The tables that a page can ask for by name. */
export function namedTables(pageOf: (set: ParameterSet) => string | undefined): Record<string, string> {
  const names = Object.keys(quantities) as Quantity[];
  const channelIn = (name: Quantity): string[] =>
    mapLayouts.map((layout) => layoutChannels[layout][name]).map((channel) => (channel ? code(channel) : ''));
  return {
    materialEffects: effectTable(materialEffects, pageOf),
    sceneEffects: effectTable(sceneEffects, pageOf),
    channels: table(
      ['quantity', 'meaning'],
      names.map((name) => [code(name), quantities[name]]),
    ),
    layouts: table(
      ['quantity', ...mapLayouts.map(code)],
      names.filter((name) => channelIn(name).some(Boolean)).map((name) => [code(name), ...channelIn(name)]),
    ),
  };
}
