import {createLocator, DocumentError, decode, type Place} from 'rehype-xhtml'
import {memoize, once} from '../../base/collections.ts'
import {align} from '../align.ts'
import type {BuildFile, Origin} from '../types.ts'
import {BuiltPage} from './built-page.ts'
import {Content} from './content.ts'
import {Layout} from './layout.ts'

export interface SourcePlace extends Place {
  path: string
}

interface Hit {
  source: Origin
  offset: number
}

export const textOf = memoize((origin: Origin): string | undefined => {
  try {
    const bytes = origin.read()
    return bytes && decode(bytes).text
  } catch (error) {
    if (error instanceof DocumentError) return undefined
    throw error
  }
})

const contentOf = memoize((origin: Origin) => new Content(textOf(origin) ?? ''))
const layoutOf = memoize((origin: Origin) => new Layout(textOf(origin) ?? ''))
const isMarkdown = ({path}: Origin): boolean => /\.(md|mdx|mdoc|markdown|svx)$/i.test(path)

/** How many of their last folders and names two paths share. */
function likeness(one: string, other: string): number {
  const [ours = [], theirs = []] = [one, other].map((path) =>
    path
      .toLowerCase()
      .replace(/(\/index)?\.\w+$/, '')
      .split('/')
      .reverse(),
  )
  const different = ours.findIndex((segment, index) => segment !== theirs[index])
  return different < 0 ? ours.length : different
}

/** Versions and translations of a page may share their words, and then only the path tells. */
function nearestTo(path: string, sources: readonly Origin[]): Origin[] {
  const best = Math.max(...sources.map((source) => likeness(path, source.path)))
  return sources.filter((source) => likeness(path, source.path) === best)
}

/** For a place in a built file, the place that its author would edit. Nothing where that would be a guess. */
export function createSourceFinder(
  path: string,
  text: string,
  {origin, otherSources}: Pick<BuildFile, 'origin' | 'otherSources'>,
): (place: Place, offset: number) => SourcePlace | undefined {
  const page = once(() => new BuiltPage(path, text))
  const alignment = once(() => {
    const source = origin && !origin.isTemplate ? textOf(origin) : undefined
    return source === undefined ? undefined : align(text, source)
  })
  const others = once(() => otherSources?.().filter((other) => other.path !== origin?.path) ?? [])
  const shown = once(() =>
    nearestTo(
      path,
      others().filter((other) => isMarkdown(other) && contentOf(other).isShownIn(page())),
    ),
  )
  const own = origin ? [origin] : []

  function inContent(sources: readonly Origin[], at: number): Hit[] {
    return sources.flatMap((source) => {
      const offset = contentOf(source).find(page(), at)
      return offset === undefined ? [] : {source, offset}
    })
  }

  function inLayouts(at: number): Hit[] {
    return [...own, ...others()]
      .filter((source) => !isMarkdown(source))
      .flatMap((source) =>
        layoutOf(source)
          .find(page(), at)
          .map((offset) => ({source, offset})),
      )
  }

  return (place, offset) => {
    const aligned = alignment()?.(place)
    if (origin && aligned?.isExact) return {path: origin.path, line: aligned.line, column: aligned.column}
    if (!origin && !otherSources) return undefined
    for (const search of [
      () => inContent(own, offset),
      () => inContent(shown(), offset),
      () => inLayouts(offset),
    ]) {
      const [hit, another] = search()
      if (hit)
        return another
          ? undefined
          : {...createLocator(textOf(hit.source) ?? '')(hit.offset), path: hit.source.path}
    }
    return undefined
  }
}
