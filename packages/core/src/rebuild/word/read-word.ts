// Turns a Word file into one page and its pictures, which are then rebuilt as any others are.
import type {Element} from 'hast'
import {tidy} from '../../markup/text.ts'
import {element, toXml, xhtmlNamespaces} from '../../packaging/markup.ts'
import type {InputFile} from '../../run/types.ts'
import {Ledger} from '../ledger.ts'
import type {Dropped} from '../types.ts'
import {openArchive} from './archive.ts'
import {readBlocks} from './blocks.ts'
import {Fields} from './fields.ts'
import {acceptChanges} from './final-text.ts'
import {Notes} from './notes.ts'
import {Numbering} from './numbering.ts'
import {type Story, stop, type WordDocument} from './story.ts'
import {Styles} from './styles.ts'
import {allBelow, childOf, childrenOf, type Tag, valueAt, wordsIn} from './xml.ts'

export interface WordReading {
  files: InputFile[]
  dropped: Dropped[]
  warnings: string[]
}

export const pagePath = 'word-manuscript.xhtml'

function headOf({archive, styles}: WordDocument, body: Tag): Element {
  const stated = (name: string, style: string): string | undefined => {
    const styled = (): Tag | undefined =>
      childrenOf(body, 'w:p').find((one) => styles.ofParagraph(one).name.toLowerCase() === style)
    const tag = childOf(archive.properties, name)
    const source = tag?.text.trim() ? tag : styled()
    return source && tidy(wordsIn(source))
  }
  const statements = {
    'dc.title': stated('dc:title', 'title'),
    author: stated('dc:creator', 'author'),
    'dc.language': childOf(archive.properties, 'dc:language')?.text,
  }
  return element(
    'head',
    {},
    Object.entries(statements).flatMap(([name, content]) =>
      content ? element('meta', {name, content}) : [],
    ),
  )
}

/** What Word keeps beside the text, and a book has no place for. */
function listMargins({archive, ledger}: WordDocument): void {
  for (const {root} of archive.related('comments'))
    for (const comment of childrenOf(root, 'w:comment')) ledger.list('comment', tidy(wordsIn(comment)))
  for (const {root} of [...archive.related('header'), ...archive.related('footer')])
    if (root && (/\S/.test(wordsIn(root)) || allBelow(root, 'w:drawing').length > 0))
      ledger.list('running head', tidy(wordsIn(root)))
}

export async function readWord(bytes: Uint8Array, file: string): Promise<WordReading> {
  const archive = await openArchive(bytes, file)
  const rootOf = (kind: string): Tag | undefined => archive.related(kind)[0]?.root
  const [ledger, warnings] = [new Ledger(), new Set<string>()]
  const noteParts = [...archive.related('footnotes'), ...archive.related('endnotes')]
  const changes = {ledger, accepted: 0}
  for (const {root} of [archive.document, ...noteParts]) if (root) acceptChanges(root, changes)
  if (changes.accepted > 0) warnings.add('The file has tracked changes, and all were read as accepted.')

  const body = childOf(archive.document.root, 'w:body') as Tag
  const styles = new Styles(rootOf('styles'), rootOf('theme'))
  const [notes, sections] = [new Notes(noteParts), allBelow(body, 'w:sectPr')]
  const document: WordDocument = {
    file,
    archive,
    styles,
    numbering: new Numbering(rootOf('numbering'), styles, warnings),
    ledger,
    warnings,
    language: styles.ofParagraph(undefined).run.language ?? styles.defaults.run.language,
    pictures: new Map(),
    pageEnds: new Set(sections.filter((_, index) => valueAt(sections[index + 1], 'w:type') !== 'continuous')),
    referTo: (reference, mark, from) => notes.referTo(reference, mark, from),
    readBlocks(tags, story) {
      const [blocks, isWhole] = [readBlocks(tags, story), tags === body.children || story.backlink]
      if (isWhole && !story.fields.showsText)
        stop(story, 'a field that never ends', 'save the file again with Word')
      return blocks
    },
  }
  const story: Story = {
    document,
    part: archive.document,
    name: 'the text',
    fields: new Fields(),
    paragraphs: 0,
    landmark: undefined,
  }
  const blocks = document.readBlocks(body.children, story)
  listMargins(document)

  const isVertical = /^(tbRl|rl)/.test(valueAt(sections.at(-1), 'w:textDirection') ?? '')
  const page = element('html', {...xhtmlNamespaces, lang: document.language}, [
    headOf(document, body),
    element('body', {style: isVertical ? 'writing-mode: vertical-rl' : undefined}, [
      ...blocks,
      ...notes.elements,
    ]),
  ])
  const pictures = Array.from(document.pictures, ([path, value]) => ({path, value}))
  return {
    files: [{path: pagePath, value: toXml(page)}, ...pictures],
    dropped: ledger.account,
    warnings: [...warnings],
  }
}
