export interface Target {
  path: string
  /** Percent-decoded. */
  fragment: string | undefined
}

export function isExternal(url: string): boolean {
  return /^\s*([a-z][a-z\d+.-]*:|\/\/)/i.test(url)
}

export function decodePercent(text: string): string {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Where a URL in the file `from` leads, unless that is outside the book. */
export function resolveUrl(from: string, url: string): Target | undefined {
  if (isExternal(url)) return undefined
  const hash = url.indexOf('#')
  const fragment = hash < 0 ? undefined : decodePercent(url.slice(hash + 1).trimEnd())
  const file = (hash < 0 ? url : url.slice(0, hash)).replace(/\?.*/s, '').trim()
  if (!file) return {path: from, fragment}

  const segments = file.startsWith('/') ? [] : from.split('/').slice(0, -1)
  for (const segment of file.split(/[/\\]/).map(decodePercent)) {
    if (segment === '..' && segments.pop() === undefined) return undefined
    if (segment && segment !== '.' && segment !== '..') segments.push(segment)
  }
  return {path: segments.join('/') + (file.endsWith('/') && segments.length > 0 ? '/' : ''), fragment}
}

/** Turns a URL below one of those at which the book's root is published into one that starts at that root. */
export function localUrl(url: string, publicUrls: readonly string[]): string {
  const prefix = publicUrls.find((publicUrl) => url.startsWith(publicUrl))
  return prefix ? `/${url.slice(prefix.length)}` : url
}

/** The file's name without folder and extension. */
export function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/s, '').replace(/\.[^.]*$/, '')
}

export function isPagePath(path: string): boolean {
  return /\.(xhtml|xht|html|htm)$/i.test(path)
}

/** Finds files as forgiving readers and web servers do: whatever the case, and pages without their ending. */
export class PathIndex<File extends {path: string}> {
  readonly #exact = new Map<string, File>()
  readonly #loose = new Map<string, File>()

  constructor(files: Iterable<File>) {
    for (const file of files) {
      this.#exact.set(file.path, file)
      this.#loose.set(loosen(file.path), file)
    }
  }

  /** The empty path is the root folder, and so finds `index.html`; no path finds nothing. */
  get(path: string | undefined): File | undefined {
    if (path === undefined) return undefined
    return (
      this.#exact.get(path) ??
      this.#loose.get(loosen(path)) ??
      this.#exact.get(`${path}.html`) ??
      this.#exact.get(`${path.replace(/([^/])$/, '$1/')}index.html`)
    )
  }
}

function loosen(path: string): string {
  return path.normalize('NFC').toLowerCase()
}

/** The URL that leads from one file of the book to another. */
export function relativeUrl(from: string, to: string): string {
  const [folders, target] = [from.split('/').slice(0, -1), to.split('/')]
  while (folders.length > 0 && target.length > 1 && folders[0] === target[0]) {
    folders.shift()
    target.shift()
  }
  return from === to ? '' : [...folders.map(() => '..'), ...target.map(encodeURIComponent)].join('/')
}
