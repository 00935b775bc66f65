const origin = 'http://localhost'

/** The file that a URL in the page `from` asks the dev server for; nothing if it leads elsewhere. */
export function pathBelowBase(url: string, base: string, from = ''): string | undefined {
  try {
    const target = new URL(url, origin + base + from)
    const isInside = target.origin === origin && target.pathname.startsWith(base)
    return isInside ? decodeURIComponent(target.pathname.slice(base.length)) : undefined
  } catch {
    return undefined
  }
}
