// The content of one paragraph.
import {codePoint as dingbatAt} from 'dingbat-to-unicode'
import type {Element, ElementContent} from 'hast'
import {faceOf} from '../../blocks/setting.ts'
import {createText} from '../../markup/nodes.ts'
import {element} from '../../packaging/markup.ts'
import {cssOf, runDeclarations} from './css.ts'
import {drawingOf} from './drawings.ts'
import {equationsOf} from './equations.ts'
import {fragmentFor} from './fields.ts'
import type {RunFormat} from './formats.ts'
import {passOver, type Story, stop} from './story.ts'
import {childOf, type Tag, valueAt, wordsIn} from './xml.ts'

/** A paragraph's content up to a page break or its end. */
export interface Stretch {
  nodes: ElementContent[]
  /** It has more than white space and bookmarks. */
  showsSomething: boolean
  /** The tabs that it starts with. */
  tabs: number
}

const characters: Record<string, string | undefined> = {
  'w:tab': '\t',
  'w:ptab': '\t',
  'w:noBreakHyphen': '\u2011',
  'w:softHyphen': '\u00ad',
}
const styleTags: Record<string, string | undefined> = {emphasis: 'em', strong: 'strong'}
const eastAsian = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u
const symbolFont = /^(symbol|w[ei][bn]g?dings( [23])?)$/i
const spacesPerTab = 4

/** Such a font shows its own signs for ordinary letters, or for the same codes in the private use area. */
const asUnicode = (text: string, font: string): string =>
  text.replace(/[!-\xff\uf020-\uf0ff]/g, (code) => dingbatAt(font, code.charCodeAt(0) & 0xff)?.string ?? code)

function languageOf(format: RunFormat, text: string): string | undefined {
  if (format.rtl || format.cs) return format.complexLanguage
  if (!eastAsian.test(text)) return format.language
  return /^(zh|ja|ko)/.test(format.eastAsianLanguage ?? '') ? format.eastAsianLanguage : format.language
}

export class Runs {
  readonly stretches: Stretch[] = []
  /** What is anchored in the paragraph, and stands beside it. */
  readonly anchored: Element[] = []
  /** All its letters are in a face of fixed width, where spaces line things up. */
  isFixedWidth = true
  readonly #story: Story
  readonly #around: RunFormat
  #stretch = this.#openStretch()
  #startsLine = true
  #address: string | undefined
  /** A reference to a note whose mark is the next text. */
  #unmarked: Tag | undefined

  constructor(story: Story, around: RunFormat) {
    this.#story = story
    this.#around = around
  }

  #openStretch(): Stretch {
    const stretch = {nodes: [], showsSomething: false, tabs: 0}
    this.stretches.push(stretch)
    return stretch
  }

  read(paragraph: Tag, label: string | undefined): this {
    if (label) this.#text(`${label} `, childOf(paragraph, 'w:pPr', 'w:rPr'))
    this.#content(paragraph.children, undefined)
    if (this.#unmarked) this.#refer(this.#unmarked, undefined)
    return this
  }

  /** @param properties Those of the run that the tags are in. */
  #content(tags: readonly Tag[], properties: Tag | undefined): void {
    const {fields, part} = this.#story
    for (const tag of tags) {
      const {name, attributes, children} = tag
      if (name === 'w:r') this.#content(children, childOf(tag, 'w:rPr'))
      else if (name === 'w:hyperlink') {
        const target = part.relationships.get(attributes['r:id'] ?? '')?.target ?? ''
        this.#address = target + (attributes.anchor ? fragmentFor(attributes.anchor) : '') || undefined
        this.#content(children, properties)
        this.#address = undefined
      } else if (name === 'w:fldSimple') {
        fields.begin()
        fields.instruct(attributes.instr ?? '')
        fields.separate()
        this.#content(children, properties)
        this.#endField()
      } else if (name === 'w:fldChar') {
        if (attributes.fldCharType === 'begin') fields.begin()
        else if (attributes.fldCharType === 'separate') fields.separate()
        else this.#endField()
      } else if (name === 'w:instrText') fields.instruct(tag.text)
      else if (name === 'w:dir' || name === 'w:bdo') this.#content(children, properties)
      else if (name === 'w:bookmarkStart') this.#stretch.nodes.push(anchorFor(tag))
      else if (name === 'w:br' && attributes.type === 'page') {
        this.#stretch = this.#openStretch()
        this.#startsLine = true
      } else if (fields.showsText) this.#shown(tag, properties)
    }
  }

  #endField(): void {
    const {kind, instruction} = this.#story.fields.end()
    const {ledger} = this.#story.document
    if (kind === 'contents') ledger.list('generated table of contents')
    else if (kind === 'index entry') ledger.list('mark of an index entry', instruction)
    else if (kind === 'self-drawn')
      stop(this.#story, `the field \`${instruction}\``, 'type what it shows as ordinary text')
  }

  #shown(tag: Tag, properties: Tag | undefined): void {
    const {name, attributes} = tag
    const story = this.#story
    if (name === 'w:t' || name in characters)
      this.#text(characters[name] ?? tag.text.replace(/[\r\n]/g, ' '), properties)
    else if (name === 'w:br' || name === 'w:cr') {
      this.#stretch.nodes.push(element('br'))
      this.#startsLine = true
    } else if (name === 'w:sym') {
      const code = String.fromCharCode(Number.parseInt(attributes.char ?? '', 16) || 0xfffd)
      this.#text(asUnicode(code, attributes.font ?? ''), properties)
    } else if (/^w:(foot|end)noteReference$/.test(name)) {
      if (/^(1|true|on)$/.test(attributes.customMarkFollows ?? '')) this.#unmarked = tag
      else this.#refer(tag, undefined)
    } else if (/^w:(foot|end)noteRef$/.test(name) && story.backlink) this.#stretch.nodes.push(story.backlink)
    else if (/^w:(drawing|pict|object)$/.test(name)) {
      const {inline, blocks} = drawingOf(tag, story)
      for (const node of inline) this.#show(node)
      this.anchored.push(...blocks)
    } else if (/^m:oMath(Para)?$/.test(name)) for (const node of equationsOf(tag, story)) this.#show(node)
    else if (name === 'w:ruby') {
      const [base = '', reading = ''] = ['w:rubyBase', 'w:rt'].map((side) =>
        wordsIn(childOf(tag, side) ?? tag),
      )
      this.#show(element('ruby', {}, [createText(base), element('rt', {}, reading)]))
    } else if (!name.endsWith('Pr')) passOver(tag, story)
  }

  #refer(reference: Tag, mark: string | undefined): void {
    this.#unmarked = undefined
    this.#stretch.nodes.push(this.#story.document.referTo(reference, mark, this.#story))
    this.#stretch.showsSomething = true
    this.#startsLine = false
  }

  get #href(): string | undefined {
    return this.#address ?? this.#story.fields.address
  }

  #show(node: ElementContent, isBlank = false): void {
    const [{nodes}, href] = [this.#stretch, this.#href]
    const last = nodes.at(-1)
    if (!href || (node.type === 'element' && node.tagName === 'a')) nodes.push(node)
    else if (last?.type === 'element' && last.properties.href === href) last.children.push(node)
    else nodes.push(element('a', {href}, [node]))
    this.#stretch.showsSomething ||= !isBlank
    this.#startsLine &&= isBlank
  }

  /** Word shows the white space that starts a line, which is how many authors indent. */
  #withIndent(text: string, isFixedWidth: boolean): string {
    if (!this.#startsLine || isFixedWidth) return text
    return text.replace(/^[ \t]+/, (space) => {
      if (this.#stretch.showsSomething || space.includes(' '))
        return space === ' '
          ? space
          : space.replaceAll('\t', ' '.repeat(spacesPerTab)).replaceAll(' ', '\u00a0')
      this.#stretch.tabs += space.length
      return ''
    })
  }

  #text(given: string, properties: Tag | undefined): void {
    const {styles, language: usual} = this.#story.document
    let format = styles.formatOfRun(properties, this.#around)
    const font = format.font ?? ''
    const isFixedWidth = faceOf(font) === 'monospace'
    const text = this.#withIndent(symbolFont.test(font) ? asUnicode(given, font) : given, isFixedWidth)
    if (!text) return
    const isBlank = !/\S/.test(text)
    if (this.#unmarked && !isBlank) {
      this.#refer(this.#unmarked, text)
      return
    }
    if (!isBlank) this.isFixedWidth &&= isFixedWidth
    // The line and the colour only say that it is a link.
    if (this.#href) format = {...format, u: false, color: this.#around.color ?? ''}
    const style = cssOf(runDeclarations(format, this.#around))
    const language = languageOf(format, text)
    const lang = language === usual ? undefined : language
    const named = styleTags[styles.named(valueAt(properties, 'w:rStyle')).name.toLowerCase()]
    const tagName = format.highlight ? 'mark' : (named === 'em' ? format.i : format.b) ? named : undefined
    this.#show(
      style || lang || tagName ? element(tagName ?? 'span', {style, lang}, text) : createText(text),
      isBlank,
    )
  }
}

export const anchorFor = (bookmark: Tag): Element => element('a', {id: bookmark.attributes.name})
