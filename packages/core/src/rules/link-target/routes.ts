/** `[name]` stands for part of a segment, `[[name]]` for an optional one, and `[...name]` for any number. */
function toPattern(segment: string): string {
  if (/^\[\[?\.\.\.[^/]*\]$/.test(segment)) return '(/.*)?'
  if (/^\[\[.*\]\]$/.test(segment)) return '(/[^/]+)?'
  const literals = segment.split(/\[[^\]]*\]/).map((text) => text.replace(/[^\p{L}\d]/gu, '\\$&'))
  return `/${literals.join(segment.includes('[...') ? '.*' : '[^/]+')}`
}

/** Takes routes as Astro, SvelteKit and Next write them, such as `/blog/[slug]`. */
export function routeMatcherFor(routes: readonly string[]): (path: string) => boolean {
  const patterns = routes.map(
    (route) => new RegExp(`^${route.split('/').filter(Boolean).map(toPattern).join('')}/?$`),
  )
  return (path) => patterns.some((pattern) => pattern.test(`/${path}`))
}

/** The routes that a `_redirects` file answers for, as Netlify, Cloudflare and GitLab read it. */
export function redirectedRoutes(text: string): string[] {
  return text.split('\n').flatMap((line) => {
    const [from = '', ...rest] = line.trim().split(/\s+/)
    if (!from.startsWith('/') || rest.some((field) => /^4(04|10)!?$/.test(field))) return []
    return from.replace(/:(\w+)/g, '[$1]').replaceAll('*', '[...splat]')
  })
}
