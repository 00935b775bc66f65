import type {ResolvedConfig} from 'vite'

/** Frameworks that render their pages outside Vite's own handling of HTML. */
export type Framework = 'astro' | 'sveltekit' | 'vitepress'

export function frameworkOf(config: ResolvedConfig): Framework | undefined {
  const has = (start: string): boolean => config.plugins.some(({name}) => name.startsWith(start))
  if ('vitepress' in config) return 'vitepress'
  if (has('vite-plugin-sveltekit')) return 'sveltekit'
  return has('astro:') ? 'astro' : undefined
}

const waysIn: Record<Framework | 'other', string> = {
  astro: 'Astro renders them after Vite. Use the integration `astro-xhtml-patterns` instead',
  sveltekit:
    'only the pages that `vite build` prerenders are checked. Set `export const prerender = true` for them',
  vitepress:
    "VitePress renders them after Vite. Call this package's `checkFolder` in its `buildEnd` hook instead",
  other: "if a framework writes them after Vite, call this package's `checkFolder` on its output folder",
}

export function noPageNotice(config: ResolvedConfig): string {
  return `no page was seen: ${waysIn[frameworkOf(config) ?? 'other']}`
}
