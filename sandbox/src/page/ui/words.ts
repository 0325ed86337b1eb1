const spellings: Record<string, string> = { color: 'colour', colors: 'colours', center: 'centre' };
const initials = /^(ggx|pbr|uv|fov|id|sdf)$/;

/** `shadowColor` and `shadow-color` become "Shadow colour". */
export function labelOf(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').toLowerCase();
  const label = words
    .split(/[ _-]/)
    .map((word) => (initials.test(word) ? word.toUpperCase() : Object.hasOwn(spellings, word) ? spellings[word] : word))
    .join(' ');
  return label.charAt(0).toUpperCase() + label.slice(1);
}

const lookLabels: Record<string, string> = { 'star-rail': 'Star Rail', honkai3: 'Honkai 3' };

/** For built-in looks and map layouts. */
export function lookLabel(name: string): string {
  return lookLabels[name] ?? labelOf(name);
}

export function stemOf(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, '');
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
