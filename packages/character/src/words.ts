/**
 * A name in lower case, with spaces between its words and around it, so that " eye " matches a whole word in
 * "L_Eye01" and "leftEye". Full-width and half-width forms become the usual ones.
 */
export function toWords(name: string): string {
  const spaced = name
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[A-Za-z]+|\d+/g, ' $& ');
  return ` ${spaced.toLowerCase()} `.replace(/[^\p{L}\p{N}]+/gu, ' ');
}

/** A path's last part, without its extension. */
export function stemOf(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return name.replace(/\.[a-z]{3,4}$/i, '');
}

/** Matches, in the result of `toWords`, any of the Latin patterns as whole words, or any of the others anywhere. */
export function anyOf(latin: string, others = ''): RegExp {
  const whole = ` (?:${latin.trim().split(/\s+/).join('|').replaceAll('_', ' ?')})s? `;
  return new RegExp([whole, ...others.split(/\s+/).filter(Boolean)].join('|'), 'u');
}

/** Each name once: the parts of one material share its name. */
export function quoted(names: string[]): string {
  return [...new Set(names)].map((name) => `"${name}"`).join(', ');
}

/** What a warning tells the user to do. Each host has an option of this name. */
export const remedies = {
  texture: 'To say which texture goes where, use --texture, the option "textures", or the page’s Materials.',
  game: 'To state the game, use --game, the option "game", or the page’s Model.',
};

/** Reports each decision once, with all the names that it was made for. */
export function reportGroups(report: string[], decisions: [decision: string, name: string][]): void {
  const groups = new Map<string, Set<string>>();
  for (const [decision, name] of decisions) groups.set(decision, (groups.get(decision) ?? new Set<string>()).add(name));
  for (const [decision, names] of groups) report.push(`${decision}: ${quoted([...names])}.`);
}
