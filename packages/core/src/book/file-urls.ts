import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {resolveUrl} from '../documents/paths.ts'
import {baseOf} from './links.ts'
import {propertiesOfKind} from './reference-kinds.ts'

/** An attribute that names a file of the book. */
export interface FileUrl {
  from: Page
  element: Element
  property: string
  url: string
  path: string
  fragment: string | undefined
}

const properties = propertiesOfKind('url')

export const fileUrlsIn = memoize((from: Page): FileUrl[] =>
  [...from.having(...properties), ...from.inertElements].flatMap((element) =>
    properties.flatMap((property) => {
      const url = element.properties[property]
      if (typeof url !== 'string') return []
      // The files in `META-INF` name others from the root of the book.
      const base = /(^|\/)META-INF\//.test(from.path)
        ? from.path.replace(/META-INF\/.*/, '-')
        : baseOf(from, element)
      const target = resolveUrl(base, url)
      return target ? {from, element, property, url, ...target} : []
    }),
  ),
)
