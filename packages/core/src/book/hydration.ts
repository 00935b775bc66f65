import type {Parents} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {closest} from '../markup/family.ts'

/** What frameworks leave in a page whose markup they take over: SvelteKit, VitePress, Nuxt, Next, Gatsby and others. */
const frameworkMarks = [
  '__sveltekit',
  '__VP_HASH_MAP__',
  '__VP_SITE_DATA__',
  '__NUXT',
  '__NEXT_DATA__',
  'self.__next_f',
  '___gatsby',
  '__docusaurus',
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

const isTakenOver = memoize((page: Page): boolean => {
  const scripts = page.all('script')
  if (scripts.length === 0) return false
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
  return hasFragments || frameworkMarks.some((mark) => sources.includes(mark))
})

/** Whether a framework will expect to find this markup as it rendered it. */
export function isHydrated(page: Page, node: Parents): boolean {
  const isIsland = ({tagName}: {tagName: string}): boolean =>
    tagName === 'astro-island' || tagName === 'is-land'
  return isTakenOver(page) || (node.type === 'element' && closest(node, isIsland) !== undefined)
}
