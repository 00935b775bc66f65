// Footnotes and endnotes, which are read as their references come up.
import type {Element} from 'hast'
import {element} from '../../packaging/markup.ts'
import type {Part} from './archive.ts'
import {Fields} from './fields.ts'
import {type Story, stop} from './story.ts'
import type {Tag} from './xml.ts'

export class Notes {
  readonly elements: Element[] = []
  readonly #byId = new Map<string, {note: Tag; part: Part}>()
  readonly #labels = new Map<string, string>()

  constructor(parts: readonly Part[]) {
    for (const part of parts)
      for (const note of part.root?.children ?? [])
        this.#byId.set(`${note.name}:${note.attributes.id}`, {note, part})
  }

  /** @param mark What the author typed in place of a number. */
  referTo({name, attributes}: Tag, mark: string | undefined, from: Story): Element {
    // No bookmark has a colon in its name.
    const id = `${name.replace('Reference', '')}:${attributes.id}`
    const link = {href: `#${id}`, 'epub:type': 'noteref', style: 'vertical-align: super'}
    const known = this.#labels.get(id)
    if (known) return element('a', link, known)
    const {note, part} =
      this.#byId.get(id) ?? stop(from, 'the mark of a note that is not in the file', 'delete the mark')
    const label = mark ?? String(this.elements.length + 1)
    this.#labels.set(id, label)
    const made = element('aside', {id, 'epub:type': 'footnote'})
    this.elements.push(made)
    const backlink = element('a', {href: `#${id}:mark`, 'epub:type': 'backlink'}, label)
    const story = {
      ...from,
      part,
      name: `note ${label}`,
      fields: new Fields(),
      paragraphs: 0,
      landmark: undefined,
      backlink,
      margin: undefined,
    }
    made.children = from.document.readBlocks(note.children, story)
    return element('a', {...link, id: `${id}:mark`}, label)
  }
}
