import type {Parents} from 'hast'
import {memoize} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import type {Page} from '../documents/page.ts'
import {closest} from '../markup/family.ts'

/** What SvelteKit, Nuxt, Next, Gatsby and Docusaurus leave in their pages. Their Markdown takes rehype plugins. */
const marksWithRehype = [
  '__sveltekit',
  '__NUXT',
  '__NEXT_DATA__',
  'self.__next_f',
  '___gatsby',
  '__docusaurus',
]
/** What any framework leaves in a page whose markup it takes over. */
const frameworkMarks = [
  ...marksWithRehype,
  '__VP_HASH_MAP__',
  '__VP_SITE_DATA__',
  '__remixContext',
  '__reactRouterContext',
  'data-server-rendered',
  'data-reactroot',
  'ng-server-context',
  'q:container',
  '_$HY',
]
/** Vue and Svelte mark the fragments that they will look for with these comments. */
const fragmentMark = /^\[[!\d]?$/
const mayBeMarked = /^(html|body|div)$|-/

const hydrated = refuse('hydration', 'a framework hydrates this markup')
const hydratedWithRehype = refuse(
  'hydration',
  `${hydrated.why}; use the rehype plugin on the Markdown, if it comes from that`,
  'Use the rehype plugin on the Markdown of hydrated pages',
)

const whyTakenOver = memoize((page: Page): Refusal | undefined => {
  const scripts = page.all('script')
  if (scripts.length === 0) return undefined
  const {text = ''} = page
  const sources = [
    ...scripts.map(({position}) => text.slice(position?.start.offset ?? 0, position?.end.offset ?? 0)),
    ...page
      .all(...[...page.tagNames].filter((name) => mayBeMarked.test(name)))
      .flatMap(({position}) =>
        position
          ? (/^[^>]*/.exec(text.slice(position.start.offset, (position.start.offset ?? 0) + 500)) ?? [])
          : [],
      ),
  ].join()
  const hasFragments =
    page.all('astro-island').length === 0 &&
    page.otherNodes.some((node) => node.type === 'comment' && fragmentMark.test(node.value))
  if (marksWithRehype.some((mark) => sources.includes(mark))) return hydratedWithRehype
  return hasFragments || frameworkMarks.some((mark) => sources.includes(mark)) ? hydrated : undefined
})

const isIsland = ({tagName}: {tagName: string}): boolean =>
  tagName === 'astro-island' || tagName === 'is-land'

/** Why the markup has to stay, if a framework will expect to find it as it rendered it. */
export function whyHydrated(page: Page, nodes: readonly Parents[]): Refusal | undefined {
  if (nodes.length === 0) return undefined
  const isInIsland = (node: Parents): boolean =>
    node.type === 'element' && closest(node, isIsland) !== undefined
  return whyTakenOver(page) ?? (nodes.some(isInIsland) ? hydrated : undefined)
}

export function isHydrated(page: Page, node: Parents): boolean {
  return whyHydrated(page, [node]) !== undefined
}
