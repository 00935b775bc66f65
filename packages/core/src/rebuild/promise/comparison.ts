// Compares the transcripts of a source and its new book, allowing only what the ledger lists.
import type {Element} from 'hast'
import {InputError} from '../../base/errors.ts'
import {startOf} from '../../blocks/block.ts'
import {indexAt} from '../../blocks/headings/listed.ts'
import {Mark, ofPictures} from '../../blocks/marks.ts'
import type {Place} from '../../blocks/places.ts'
import {isObject, isPictureTag, pictureUrlOf} from '../../blocks/source-markup.ts'
import {baseOf} from '../../book/links.ts'
import {resolveUrl} from '../../documents/paths.ts'
import {attributeOf, idOf} from '../../markup/attributes.ts'
import {closest, hasTag} from '../../markup/family.ts'
import {hasSemantic} from '../../markup/semantics.ts'
import {quote, textOf, tidy} from '../../markup/text.ts'
import {KeptPlaces} from '../kept-places.ts'
import {standsApart} from '../ledger.ts'
import type {Manuscript} from '../manuscript.ts'
import {landingOf} from '../source/landings.ts'
import type {Languages} from '../source/languages.ts'
import {hrefOf, leavesBook} from '../write/anchors.ts'
import type {WrittenBook} from '../write/index.ts'
import {objectCode, type Surroundings, Transcript} from './transcript.ts'

export interface Promised {
  manuscript: Manuscript
  languages: Languages
  /** The first place of each block that stood apart from the body text. */
  apart: readonly Place[]
}

const namesOfMarks: Record<string, string> = {
  smallCaps: 'in small capitals',
  code: 'code',
  stressed: 'marked for stress',
  upright: 'upright in its column',
}
const isLetter = (code: number | undefined): boolean => /[\p{L}\p{N}]/u.test(String.fromCharCode(code ?? 0))
const excerptLength = 40

export class Comparison {
  readonly #promised: Promised
  readonly #old: Transcript
  readonly #new: Transcript
  readonly #kept: KeptPlaces
  /** The source's places in the order that the new book must have, and the reverse. */
  readonly #order: Int32Array
  readonly #positions: Int32Array
  readonly #waived: Uint16Array
  readonly #origins: Map<string, string>

  constructor(promised: Promised, rebuilt: Transcript, {assets}: Pick<WrittenBook, 'assets'>) {
    const {source, ledger} = promised.manuscript
    this.#promised = promised
    this.#old = new Transcript(source.book, source.readings.keys(), source.length)
    this.#new = rebuilt
    this.#origins = new Map(assets.map(({path, from}) => [path, from]))
    const {length} = this.#old
    this.#kept = new KeptPlaces(ledger, length)
    this.#waived = new Uint16Array(length)
    for (const {start, end, marks} of ledger.waived)
      for (let place = start; place < end; place++) (this.#waived[place] as number) |= marks

    const [order, isMoved] = [new Int32Array(length), new Uint8Array(length)]
    let count = 0
    this.#positions = new Int32Array(length).fill(-1)
    const add = (place: Place): void => {
      if (!this.#kept.has(place) || this.#positions[place] !== -1) return
      this.#positions[place] = count
      order[count++] = place
    }
    for (const {start, end} of ledger.moved) isMoved.fill(1, start, end)
    for (let place = 0; place < length; place++) if (!isMoved[place]) add(place)
    for (const {start, end} of ledger.moved) for (let place = start; place < end; place++) add(place)
    this.#order = order.subarray(0, count)
  }

  run(): void {
    this.#compareLetters()
    for (const {start, end, around} of this.#old.stretches)
      for (let place = start; place < end; ) place = this.#compareStretch(place, end, around)
    this.#compareBlocks()
    this.#comparePageNumbers()
    this.#compareNotes()
  }

  #fail(place: Place, fault: string): never {
    const {stretches, codes, followsSpace} = this.#old
    const {page, element} = (stretches[indexAt(stretches, place)] ?? stretches.at(-1))?.around ?? {}
    const words = Array.from(
      codes.subarray(place, place + excerptLength),
      (code, index) => (followsSpace[place + index] ? ' ' : '') + String.fromCharCode(code),
    )
    const reason = `Nothing was written, since in the rebuilt book ${fault}, at ${quote(words.join(''))}`
    throw new InputError(page?.path ?? '', reason, element?.position?.start)
  }

  #aroundNew(place: Place): Surroundings {
    const {stretches} = this.#new
    return stretches[indexAt(stretches, this.#positions[place] ?? 0)]?.around as Surroundings
  }

  #compareLetters(): void {
    const [old, rebuilt, order] = [this.#old, this.#new, this.#order]
    const {references, joined} = this.#promised.manuscript.ledger
    for (let position = 0; position < order.length; position++) {
      const place = order[position] as Place
      const code = rebuilt.codes[position]
      if (code !== old.codes[place] && !(code === objectCode && references.has(place)))
        this.#fail(place, 'the text would differ')
      if (
        rebuilt.followsSpace[position] === old.followsSpace[place] ||
        order[position - 1] !== place - 1 ||
        joined.has(place)
      )
        continue
      if (isLetter(code) && isLetter(rebuilt.codes[position - 1]))
        this.#fail(place - 1, 'two words would be joined or one be parted')
    }
    if (rebuilt.length > order.length)
      this.#fail(order.at(-1) ?? 0, 'there would be text that the source lacks')
  }

  /** Compares as much as has the same surroundings in the new book too. Returns the place after that. */
  #compareStretch(from: Place, to: Place, old: Surroundings): Place {
    if (!this.#kept.has(from) && isPictureTag(old.element)) this.#fail(from, 'a picture would be gone')
    if (!this.#kept.has(from) || this.#promised.manuscript.ledger.references.has(from)) return from + 1
    const position = this.#positions[from] as number
    const {end: last, around} = this.#new.stretches[
      indexAt(this.#new.stretches, position)
    ] as Transcript['stretches'][number]
    let end = from + 1
    while (
      end < to &&
      this.#positions[end] === position + end - from &&
      position + end - from < last &&
      this.#waived[end] === this.#waived[from]
    )
      end++

    const lost =
      old.marks &
      (isPictureTag(old.element) ? ofPictures : ~0) &
      ~around.marks &
      ~(this.#waived[from] ?? 0) &
      ~(old.link ? Mark.underlined : 0)
    const isWhole = isObject(old.element)
    const [name] = Object.entries(lost ? Mark : {}).find(([, mark]) => lost & mark) ?? []
    if (name) this.#fail(from, `the text would no longer be ${namesOfMarks[name] ?? name}`)
    if (around.marks & ~old.marks & Mark.hidden) this.#fail(from, 'the text would be hidden')
    if (isWhole && this.#objectIn(old) !== this.#objectIn(around, true))
      this.#fail(from, 'a picture, formula or ruby would differ')
    this.#compareLinks(from, old, around)
    if (
      old.isInTable &&
      !around.isInTable &&
      !closest(around.element, (above) => hasTag(above, 'table') || hasSemantic(above, 'endnotes'))
    )
      this.#fail(from, 'a table would be gone')

    const {languages} = this.#promised
    const hasLetters = (): boolean =>
      /\p{L}/u.test(
        String.fromCharCode(...this.#old.codes.subarray(from, Math.min(end, from + excerptLength))),
      )
    const language = languages.otherThanMain(old.language) ?? this.#promised.manuscript.language
    if (language !== around.language && hasLetters())
      this.#fail(from, `the text would no longer be tagged \`${language}\``)
    if (old.block.direction !== around.block.direction && hasLetters())
      this.#fail(from, 'the direction of writing would differ')
    return end
  }

  #objectIn({element, page}: Surroundings, isNew = false): string {
    const url = pictureUrlOf(element)
    if (!url) return element.tagName === 'img' ? 'missing' : tidy(textOf(element))
    const path = resolveUrl(baseOf(page, element), url)?.path ?? url
    const found = isNew
      ? (this.#origins.get(path) ?? path)
      : (this.#promised.manuscript.source.inputs.get(path)?.path ?? path)
    return found.replace(/^.*\/missing$/, 'missing')
  }

  #compareLinks(place: Place, old: Surroundings, around: Surroundings): void {
    if (!old.link && !around.link) return
    const destination = ({link, page}: Surroundings, transcript: Transcript): string | Place | undefined =>
      link && (leavesBook(hrefOf(link)) ? hrefOf(link) : landingOf(transcript, page, hrefOf(link)))
    const given = destination(old, this.#old)
    const landing = typeof given === 'number' ? this.#kept.landing(given) : given
    if ((typeof landing === 'number' ? this.#positions[landing] : landing) !== destination(around, this.#new))
      this.#fail(place, 'a link would lead somewhere else')
  }

  #compareBlocks(): void {
    const hasRole = (element: Element): boolean =>
      element.properties.className !== undefined ||
      !/^(html|body|section|p|a|span|i|b|em|strong)$/.test(element.tagName)
    for (const place of this.#promised.apart)
      if (
        this.#kept.has(place) &&
        !((this.#waived[place] ?? 0) & standsApart) &&
        !closest(this.#aroundNew(place).element, hasRole)
      )
        this.#fail(place, 'a block would no longer stand apart')
  }

  #comparePageNumbers(): void {
    const present = new Set(this.#new.pageNumbers.map(({label, start}) => `${start} ${label}`))
    for (const {label, start} of this.#old.pageNumbers)
      if (!present.has(`${this.#positions[this.#kept.from(start)]} ${tidy(label)}`))
        this.#fail(start, `the number of page ${label} would be gone`)
  }

  #compareNotes(): void {
    const {ledger, notes} = this.#promised.manuscript
    for (const [place, note] of ledger.references) {
      const {element, page} = this.#aroundNew(place)
      if (
        this.#kept.has(place) &&
        landingOf(this.#new, page, hrefOf(element)) !== this.#positions[startOf(note) ?? 0]
      )
        this.#fail(place, 'a mark would lead to another note')
    }
    const backlinks = new Map(
      this.#new.supplied.map((one) => [
        idOf(closest(one.element, (above) => /^note-\d+$/.test(idOf(above) ?? '')) ?? one.element),
        one,
      ]),
    )
    for (const {item, markAt} of notes) {
      const backlink = backlinks.get(String(item.properties.id))
      if (
        !backlink ||
        landingOf(this.#new, backlink.page, attributeOf(backlink.element, 'href') ?? '') !==
          this.#positions[this.#kept.from(markAt)]
      )
        this.#fail(markAt, 'a note would not lead back to its mark')
    }
  }
}
