import type { MaterialFile } from '../data/material.ts';
import type { Vec4 } from '../data/vectors.ts';
import { stemOf } from '../words.ts';

type Fields = Record<string, unknown>;

/** The games' materials have under 500 of each kind. */
const maxProperties = 4096;

/**
 * Reads a Unity material from parsed JSON, as asset tools write it. Any other JSON gives `undefined`, and values of
 * the wrong type are left out.
 */
export function parseMaterialFile(path: string, json: unknown): MaterialFile | undefined {
  const { m_SavedProperties: saved, m_Name, Name } = fieldsOf(json);
  if (saved !== fieldsOf(saved)) return undefined;
  const { m_Ints, m_Floats, m_Colors, m_TexEnvs } = fieldsOf(saved);
  return {
    path,
    name: nameOf(m_Name) ?? nameOf(Name) ?? stemOf(path),
    floats: { ...readTable(m_Ints, numberOf), ...readTable(m_Floats, numberOf) },
    colors: readTable(m_Colors, colorOf),
    textures: readTable(m_TexEnvs, (slot) => {
      const texture = fieldsOf(fieldsOf(slot).m_Texture);
      return nameOf(texture.Name ?? texture.m_Name);
    }),
  };
}

/** A table is an object, or a list of pairs. */
function readTable<Value>(table: unknown, read: (value: unknown) => Value | undefined): Record<string, Value> {
  const pairs = Array.isArray(table) ? table : Object.entries(fieldsOf(table));
  return Object.fromEntries(
    pairs.slice(0, maxProperties).flatMap((pair) => {
      const { Key, Value, first, second } = fieldsOf(pair);
      const [name, raw] = Array.isArray(pair) ? pair : [Key ?? first, Value ?? second];
      const [key, value] = [nameOf(name), read(raw)];
      return key && value !== undefined ? [[key, value]] : [];
    }),
  );
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

function nameOf(value: unknown): string | undefined {
  return typeof value === 'string' && value ? value.slice(0, 200) : undefined;
}

/** Shaders take 32-bit floats. Files converted from YAML have their numbers as text. */
function numberOf(given: unknown): number | undefined {
  const value = typeof given === 'string' && given.trim() ? Number(given) : given;
  return typeof value === 'number' && Number.isFinite(Math.fround(value)) ? value : undefined;
}

function colorOf(value: unknown): Vec4 | undefined {
  const { r, g, b, a, R, G, B, A } = fieldsOf(value);
  const color = [r ?? R, g ?? G, b ?? B, a ?? A ?? 1].map(numberOf);
  return color.includes(undefined) ? undefined : (color as Vec4);
}
