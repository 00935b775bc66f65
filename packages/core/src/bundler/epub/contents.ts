// The contents of a book that has none, from its headings.
import type {Element} from 'hast'
import type {Page} from '../../documents/page.ts'
import {stemOf} from '../../documents/paths.ts'
import {idOf} from '../../markup/attributes.ts'
import {isWithin, parentOf} from '../../markup/family.ts'
import {hasSemantic, isSection, isWithinSemantic} from '../../markup/semantics.ts'
import {readingText} from '../../markup/text.ts'
import {type Division, divisionsOf} from '../../outline/divisions.ts'
import {headingOf} from '../../outline/headings.ts'
import type {NavigationEntry} from '../../packaging/navigation.ts'
import {labelOf} from '../../titles/division-label.ts'

/** A chapter and two ranks below it. A longer list is hard to use on a small screen. */
const deepestEntry = 3

export const isNavigationPage = (page: Page): boolean =>
  page.all('nav').some((nav) => nav.properties['epub:type'] && hasSemantic(nav, 'toc'))

function targetOf(heading: Element): Element {
  const parent = parentOf(heading)
  return !idOf(heading) && parent && isSection(parent) && headingOf(parent) === heading ? parent : heading
}

/** @param addsIds Whether a heading that no link could reach gets an id. Otherwise it is left out. */
export function contentsOf(pages: readonly Page[], addsIds: boolean): NavigationEntry[] {
  const top: NavigationEntry[] = []
  let open: {rank: number; children: NavigationEntry[]}[] = []
  const isListed = ({heading}: Division): boolean =>
    !isWithin(heading, 'blockquote', 'aside', 'table', 'figure', 'nav', 'li') &&
    !isWithinSemantic(heading, 'footnotes')
  for (const page of pages) {
    const {path} = page
    const divisions = divisionsOf(page).filter((division) => isListed(division) && labelOf({division}))
    if (divisions.length === 0) {
      top.push({label: page.all('title').map(readingText)[0] || stemOf(path), path})
      open = []
    }
    for (const [index, division] of divisions.entries()) {
      open = open.filter(({rank}) => rank < division.rank)
      if (index > 0 && open.length >= deepestEntry) continue
      const target = index > 0 ? targetOf(division.heading) : undefined
      if (target && !idOf(target)) {
        if (!addsIds) continue
        let number = index
        while (page.byId.has(`heading-${number}`)) number += divisions.length
        target.properties = {...target.properties, id: `heading-${number}`}
      }
      const children: NavigationEntry[] = []
      ;(open.at(-1)?.children ?? top).push({
        label: labelOf({division}),
        path,
        id: target && idOf(target),
        children,
      })
      open.push({rank: division.rank, children})
    }
  }
  return top
}
