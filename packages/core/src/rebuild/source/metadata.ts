// What a source says of itself.

import {leavesOf} from '../../blocks/block.ts'
import {rawTextOf} from '../../blocks/runs.ts'
import {isNcx} from '../../book/contents.ts'
import {allNamed} from '../../book/package.ts'
import {normalizeTag, whyInvalid} from '../../language/tags.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {readingText, tidy} from '../../markup/text.ts'
import {existingTitle} from '../../titles/existing.ts'
import {fillerTitle} from '../../titles/vocabulary.ts'
import type {Source} from './open.ts'

export interface Statements {
  title: string | undefined
  author: string | undefined
  language: string | undefined
}

const known = new Map<string, string | undefined>()

/** The tag in its usual spelling, if it names a language. */
export function usableTag(tag: string | undefined): string | undefined {
  if (!tag) return undefined
  if (!known.has(tag)) {
    const normal = normalizeTag(tag.trim())
    known.set(tag, /^(und|x-none)$/i.test(normal) || whyInvalid(normal) ? undefined : normal)
  }
  return known.get(tag)
}

/** Project Gutenberg's header lies within this many blocks of the start. */
const headerBlocks = 30

/** The `Title:`, `Author:` and `Language:` lines that open a Project Gutenberg text. */
function gutenbergHeaderOf({readings}: Source): (field: string) => string | undefined {
  const [first] = readings.values()
  const text = leavesOf(first?.blocks.slice(0, headerBlocks) ?? [])
    .map(({children}) => rawTextOf(children))
    .join('\n')
  const [header, rest] = text.split(/\*\*\* ?START OF/i)
  return (field) =>
    tidy(new RegExp(`^\\s*${field}: *(.+)`, 'm').exec(rest === undefined ? '' : (header ?? ''))?.[1] ?? '') ||
    undefined
}

function tagOfName(name: string | undefined): string | undefined {
  if (!name) return undefined
  const names = new Intl.DisplayNames('en', {type: 'language'})
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  return letters.flatMap((one) => letters.map((other) => one + other)).find((tag) => names.of(tag) === name)
}

/** A converter gives each page the book's title. */
function sharedTitleOf({readings}: Source): string | undefined {
  const [only, another] = new Set([...readings.keys()].slice(1).map(existingTitle))
  return another === undefined && readings.size > 2 ? only : undefined
}

export function statementsOf(source: Source): Statements {
  const {book, readings} = source
  const [page] = readings.keys()
  const header = gutenbergHeaderOf(source)
  const meta = (name: RegExp): string | undefined => {
    const found = page?.all('meta').find((one) => name.test(attributeOf(one, 'name') ?? ''))
    return tidy((found && attributeOf(found, 'content')) ?? '') || undefined
  }
  const [, pageTitle, pageAuthor] =
    /^(?:the project gutenberg e-?(?:book|text),? of )?(.*?)(?:,? by (.+?)\.?)?(?: \| project gutenberg)?$/i.exec(
      page?.head ? (page.all('title').map(readingText)[0] ?? '') : '',
    ) ?? []
  const isGutenberg = /project gutenberg/i.test(page?.all('title').map(readingText)[0] ?? '')
  const ownTitle = isGutenberg ? pageTitle : page?.all('title').map(readingText)[0]
  const [onlyHeading, another] = page?.all('h1') ?? []
  const titles = book.package
    ? [
        book.package.title,
        book.supportFiles.filter(isNcx).flatMap((ncx) => allNamed(ncx, 'doctitle').map(readingText))[0],
        sharedTitleOf(source),
      ]
    : [
        meta(/^dc\.title$/i),
        header('Title'),
        ownTitle,
        onlyHeading && !another && readings.size === 1 ? readingText(onlyHeading) : undefined,
      ]
  const creator = book.package && allNamed(book.package.file, 'creator').map(readingText).find(Boolean)
  return {
    // What a package says is kept, even if it says little.
    title: titles.find((title) => title && !fillerTitle.test(title)) ?? book.package?.title,
    author:
      creator ??
      header('Author') ??
      meta(/^(author|dc\.creator)$/i) ??
      (isGutenberg ? pageAuthor : undefined),
    language:
      usableTag(book.package?.language) ??
      usableTag(meta(/^dc\.language$/i)) ??
      tagOfName(header('Language')),
  }
}
