/** Forward slashes, with `.` and `..` worked out. A `..` that climbs above the start is kept. */
export function normalisePath(path: string): string {
  const segments: string[] = [];
  // Japanese and Korean fonts draw the backslash as a currency sign, and some editors save it as one.
  for (const segment of path.split(/[\\/¥₩]/)) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

/** Equal for paths that differ only in separators, letter case, Unicode normalisation or stray spaces. */
export function pathKey(path: string): string {
  const segments = normalisePath(path).normalize('NFKC').toLowerCase().split('/');
  return segments.map((segment) => segment.trim()).join('/');
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** With its trailing separator, or empty. */
export function folderOf(path: string): string {
  return path.slice(0, path.length - baseName(path).length);
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^.]+)$/.exec(baseName(path))?.[1].toLowerCase() ?? '';
}

export function relativePath(fromFolder: string, path: string): string {
  const from = normalisePath(fromFolder).split('/').filter(Boolean);
  const to = normalisePath(path).split('/');
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

/** From a root, a drive or a URL scheme. */
export function isAbsolute(path: string): boolean {
  return /^([\\/]|[a-z][a-z\d+.-]*:)/i.test(path);
}

/** What macOS adds to archives and foreign disks. */
export function isSystemClutter(path: string): boolean {
  return /(^|[\\/])(__MACOSX[\\/]|\._|\.DS_Store$)/.test(path);
}

export function hasImageExtension(path: string): boolean {
  return /\.(png|jpe?g|webp|bmp|tga|dds|ktx2)$/i.test(path);
}

export function hasBufferExtension(path: string): boolean {
  return /\.(bin|glbin|glbuf)$/i.test(path);
}

export function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
