// Nests a leaf's runs into as few inline elements as will do.

import type {Element, ElementContent} from 'hast'
import type {Run, TextRun} from '../../blocks/block.ts'
import {ofPictures} from '../../blocks/marks.ts'
import {indexOfPlace} from '../../blocks/places.ts'
import {isBreak, isPicture} from '../../blocks/runs.ts'
import {createText} from '../../markup/nodes.ts'
import {element} from '../../packaging/markup.ts'
import {isNoteReference} from '../gather-notes.ts'
import type {NoteReference} from '../manuscript.ts'
import type {Writing} from './context.ts'
import {InlineTags, type Tag} from './inline-tags.ts'
import {writeObject} from './objects.ts'

interface Piece {
  node: ElementContent
  tags: Tag[]
  /** A space, break or marker, which is only in the elements that go on past it. */
  isBetween: boolean
}

export const hasLetters = (run: Run): boolean => run.type === 'text' && /\p{L}/u.test(run.value)
const isSpace = (piece: Piece | undefined): boolean => piece?.node.type === 'text' && piece.node.value === ' '
const endsLine = (piece: Piece | undefined): boolean =>
  piece?.node.type === 'element' && piece.node.tagName === 'br'
const unwritable = /[^\t\n -\uffff]/g

export class InlineWriter {
  readonly #writing: Writing
  readonly #tags: InlineTags
  readonly #referred = new Set<unknown>()

  constructor(writing: Writing) {
    this.#writing = writing
    this.#tags = new InlineTags(writing)
  }

  /**
   * @param language That of the block, which needs no tag in it.
   * @param keepsSpaces For a `<pre>`.
   */
  write(runs: readonly Run[], language: string | undefined, keepsSpaces: boolean): ElementContent[] {
    const {anchors, fonts, languages} = this.#writing
    const pieces: Piece[] = []
    const between = (node: ElementContent, tags: Tag[]): void =>
      void pieces.push({node, tags, isBetween: true})
    const blockStart = runs.find(({start, end}) => end > start)?.start
    let lastLanguage: string | undefined
    for (const [index, run] of runs.entries()) {
      const own = languages.otherThanMain(run.marks.language)
      if (own !== lastLanguage && hasLetters(run)) lastLanguage = own
      // Punctuation that a converter tagged is in another language only amid words that are.
      const isTagged =
        own !== language &&
        (hasLetters(run) || (own === lastLanguage && this.#nextLanguage(runs, index) === own))
      const font = run.type === 'text' ? fonts.classFor(run) : undefined
      const tags = this.#tags.of(
        isPicture(run) ? {...run.marks, set: run.marks.set & ofPictures} : run.marks,
        isTagged ? (own ?? this.#writing.manuscript.language) : undefined,
        font,
      )
      if (run.type === 'element') {
        for (const marker of run.end > run.start ? anchors.markersAt(run.start, true) : [])
          between(marker, tags)
        const node = isBreak(run)
          ? keepsSpaces
            ? createText('\n')
            : element('br')
          : isNoteReference(run)
            ? this.#reference(run)
            : writeObject(run, this.#writing)
        if (node.type === 'element' && run.end > run.start) anchors.claim(run.start, node)
        pieces.push({node, tags, isBetween: isBreak(run)})
        continue
      }
      let rest: TextRun = run
      for (const place of anchors.placesIn(run)) {
        const cut = indexOfPlace(rest.value, place - rest.start)
        addText(pieces, rest.value.slice(0, cut), tags, keepsSpaces)
        for (const marker of anchors.markersAt(place, place === blockStart)) between(marker, tags)
        rest = {...rest, value: rest.value.slice(cut), start: place}
      }
      addText(pieces, rest.value, tags, keepsSpaces)
    }
    for (const {node} of keepsSpaces ? [] : pieces)
      if (node.type === 'text') node.value = singleSpaced(node.value)
    const shown = keepsSpaces
      ? pieces
      : pieces.filter(
          (piece, index) => !isSpace(piece) || !(endsLine(pieces[index - 1]) || endsLine(pieces[index + 1])),
        )
    settleSpaces(shown)
    return this.#nest(shown, 0, shown.length, [])
  }

  #nextLanguage(runs: readonly Run[], index: number): string | undefined {
    let next = index + 1
    while (runs[next] && !hasLetters(runs[next] as Run)) next++
    return this.#writing.languages.otherThanMain(runs[next]?.marks.language)
  }

  #reference({note}: NoteReference): Element {
    const number = String(note.properties.id).replace('note-', '')
    const link = element(
      'a',
      {
        href: '',
        id: this.#referred.has(note) ? undefined : `noteref-${number}`,
        className: ['noteref'],
        'epub:type': 'noteref',
        role: 'doc-noteref',
      },
      number,
    )
    this.#referred.add(note)
    this.#writing.anchors.references.push({link, note})
    return link
  }

  #nest(pieces: readonly Piece[], from: number, to: number, open: readonly Tag[]): ElementContent[] {
    const nodes: ElementContent[] = []
    for (let index = from; index < to; ) {
      const {node, tags} = pieces[index] as Piece
      let [widest, end]: [Tag | undefined, number] = [undefined, index]
      for (const tag of tags) {
        let reach = index
        while (reach < to && !open.includes(tag) && pieces[reach]?.tags.includes(tag)) reach++
        // A link that something else cut in two would be two links.
        if (reach > end || (reach > index && tag.tagName === 'a' && end === reach))
          [widest, end] = [tag, reach]
      }
      const last = nodes.at(-1)
      if (widest) nodes.push(this.#open(widest, this.#nest(pieces, index, end, [...open, widest])))
      else if (node.type === 'text' && last?.type === 'text') last.value += node.value
      else nodes.push(node)
      index = Math.max(end, index + 1)
    }
    return nodes
  }

  #open({tagName, properties, landing}: Tag, children: ElementContent[]): Element {
    const [only, another] = children
    const made = element(tagName, {...properties}, children)
    if (landing !== undefined) this.#writing.anchors.links.push({link: made, landing})
    // A language goes on an element that is there anyway.
    if (
      only?.type === 'element' &&
      !another &&
      only.tagName === 'span' &&
      only.properties.lang &&
      Object.keys(only.properties).length === 2
    )
      return Object.assign(made, {
        properties: {...made.properties, ...only.properties},
        children: only.children,
      })
    return made
  }
}

function addText(pieces: Piece[], given: string, tags: Tag[], keepsSpaces: boolean): void {
  const value = given.replace(unwritable, ' ')
  if (keepsSpaces) {
    if (value) pieces.push({node: createText(value), tags, isBetween: false})
    return
  }
  const words = value.trim()
  const addSpace = (space: string): void => {
    const last = pieces.at(-1)
    if (last?.isBetween && last.node.type === 'text') last.node.value += space
    else if (space) pieces.push({node: createText(space), tags, isBetween: true})
  }
  const start = value.indexOf(words)
  addSpace(words ? value.slice(0, start) : value)
  if (!words) return
  pieces.push({node: createText(words), tags, isBetween: false})
  addSpace(value.slice(start + words.length))
}

/** A no-break space beside a plain one is what a word processor makes of two spaces. More of them are a gap. */
const singleSpaced = (text: string): string =>
  text.replace(/[\t \u00a0]{2,}|\t/g, (spaces) =>
    /\u00a0.*\u00a0/.test(spaces) ? spaces.replace(/[\t ]+/g, ' ') : ' ',
  )

function settleSpaces(pieces: readonly Piece[]): void {
  let before: Tag[] = []
  for (const [index, piece] of pieces.entries()) {
    if (!piece.isBetween) {
      before = piece.tags
      continue
    }
    let next = index + 1
    while (before.length > 0 && pieces[next]?.isBetween) next++
    const after = pieces[next]?.tags ?? []
    piece.tags = before = before.filter(
      (tag) => after.includes(tag) && (tag.spansSpaces || piece.tags.includes(tag)),
    )
  }
}
