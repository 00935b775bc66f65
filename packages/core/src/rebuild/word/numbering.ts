// Counts the paragraphs that Word numbers or bullets.
import {remember} from '../../base/collections.ts'
import {type ParagraphFormat, paragraphFormatOf} from './formats.ts'
import {numeralOf} from './numerals.ts'
import type {Style, Styles} from './styles.ts'
import {childOf, childrenOf, isOn, type Tag, valueAt} from './xml.ts'

export interface Counted {
  listId: string
  level: number
  number: number
  /** Word's name for the kind of number, or `bullet`. */
  kind: string
  /** With `%1` for the number of the first level. */
  pattern: string
  /** What the reader sees before the paragraph. */
  label: string
  format: ParagraphFormat
}

const deepestLevel = 8
const atLevel = (tags: readonly Tag[], level: number): Tag | undefined =>
  tags.find(({attributes}) => Number(attributes.ilvl) === level)

export class Numbering {
  readonly #lists: Map<string | undefined, Tag>
  readonly #definitions: Map<string | undefined, Tag>
  /** Lists of one definition count on from each other, unless one says where it starts. */
  readonly #counts = new Map<Tag, number[]>()
  readonly #usedRestarts = new Set<Tag>()
  readonly #styles: Styles
  readonly #warnings: Set<string>

  constructor(root: Tag | undefined, styles: Styles, warnings: Set<string>) {
    this.#lists = new Map(childrenOf(root, 'w:num').map((one) => [one.attributes.numId, one]))
    this.#definitions = new Map(
      childrenOf(root, 'w:abstractNum').map((one) => [one.attributes.abstractNumId, one]),
    )
    this.#styles = styles
    this.#warnings = warnings
  }

  #definitionOf(listId: string | undefined): Tag | undefined {
    return this.#definitions.get(valueAt(this.#lists.get(listId), 'w:abstractNumId'))
  }

  count(
    {listId, listLevel}: ParagraphFormat,
    style: Style,
    language: string | undefined,
  ): Counted | undefined {
    const own = listId === undefined ? undefined : this.#definitionOf(listId)
    if (!own || listId === undefined) return undefined
    const shared = valueAt(own, 'w:numStyleLink')
    const definition = (shared && this.#definitionOf(this.#styles.named(shared).paragraph.listId)) || own
    const [levels, overrides] = [
      childrenOf(definition, 'w:lvl'),
      childrenOf(this.#lists.get(listId), 'w:lvlOverride'),
    ]
    const settingsAt = (depth: number): Tag | undefined =>
      childOf(atLevel(overrides, depth), 'w:lvl') ?? atLevel(levels, depth)
    const restartAt = (depth: number): Tag | undefined =>
      childOf(atLevel(overrides, depth), 'w:startOverride')
    const startAt = (depth: number): number =>
      Number(restartAt(depth)?.attributes.val ?? valueAt(settingsAt(depth), 'w:start')) || 0
    const kindAt = (depth: number): string => valueAt(settingsAt(depth), 'w:numFmt') ?? 'decimal'

    const ofStyle = levels.find((one) => style.id !== undefined && valueAt(one, 'w:pStyle') === style.id)
    const level = listLevel ?? Number(ofStyle?.attributes.ilvl ?? 0)
    const [settings, restart] = [settingsAt(level), restartAt(level)]
    if (!settings || level > deepestLevel) return undefined
    const counts = remember(this.#counts, definition, () => [])
    const last = restart && !this.#usedRestarts.has(restart) ? undefined : counts[level]
    if (restart) this.#usedRestarts.add(restart)
    const number = last === undefined ? startAt(level) : last + 1
    counts[level] = number
    // Chapters may be numbered through the parts.
    for (let depth = level + 1; depth < counts.length; depth++)
      if (level < Number(valueAt(settingsAt(depth), 'w:lvlRestart') ?? depth)) delete counts[depth]

    const pattern = valueAt(settings, 'w:lvlText') ?? ''
    const label = pattern.replace(/%([1-9])/g, (_, digit: string) => {
      const depth = Number(digit) - 1
      counts[depth] ??= startAt(depth)
      const kind = isOn(childOf(settings, 'w:isLgl')) ? 'decimal' : kindAt(depth)
      const numeral = numeralOf(counts[depth], kind, language)
      if (numeral === undefined)
        this.#warnings.add(`Word’s automatic numbers of the kind \`${kind}\` are written in digits.`)
      return numeral ?? String(counts[depth])
    })
    const format = paragraphFormatOf(childOf(settings, 'w:pPr'))
    return {listId, level, number, kind: kindAt(level), pattern, label, format}
  }
}
