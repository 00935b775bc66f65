import type {Element} from 'hast'
import {pushTo} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import type {Rule} from '../engine/rule.ts'
import {labelShownBy} from '../ids/note-pairs.ts'
import {prepareRename} from '../ids/rename.ts'
import {attributeOf, idOf, setAttribute} from '../markup/attributes.ts'
import {type Replacement, replaceText} from '../markup/replace-text.ts'
import {divisionsOf} from '../outline/divisions.ts'
import {markLabelsOf, ownLabelsOf} from './labels.ts'
import {type Note, readNotes, wayBackOf} from './sequence.ts'
import type {Label} from './shown.ts'

const labelOf = ({marks}: Note): string | undefined => marks[0] && labelShownBy(marks[0].element)
const offsetOf = (element: Element | undefined): number => element?.position?.start.offset ?? 0

/** The runs that are each counted from 1: the chapters that have a note 1, if more than one has. */
function runsOf(notes: readonly Note[]): Note[][] {
  const byChapter = new Map<object, Note[]>()
  for (const note of notes) {
    const {page, element} = note.marks[0] as Note['marks'][number]
    let division = divisionsOf(page).findLast(({heading}) => offsetOf(heading) <= offsetOf(element))
    while (division?.parent && division.parent.parent !== undefined) division = division.parent
    pushTo(byChapter, division ?? page, note)
  }
  const startsAgain = (own: readonly Note[]): boolean => own.slice(0, 2).some((note) => labelOf(note) === '1')
  if ([...byChapter.values()].filter(startsAgain).length < 2) return [[...notes]]
  const runs: Note[][] = []
  for (const own of byChapter.values()) {
    if (runs.length === 0 || startsAgain(own)) runs.push([])
    runs.at(-1)?.push(...own)
  }
  return runs
}

function stepsFor(book: Book, note: Note, name: string, number: number): (() => void)[] {
  const {target, block, marks} = note
  const [mark] = marks
  const back = wayBackOf(book, note)
  const origin = back?.origin ?? (mark && idOf(mark.element) ? mark.element : undefined)
  const renaming = (page: Page, element: Element | undefined, to: string): (() => void)[] =>
    element && idOf(element) !== to ? [prepareRename(book, {page, element, to})] : []
  const hasValue = 'value' in block.properties && attributeOf(block, 'value') !== String(number)
  return [
    ...renaming(target.page, target.element, `note-${name}`),
    ...(mark ? renaming(mark.page, origin, `noteref-${name}`) : []),
    ...(hasValue ? [() => setAttribute(block, 'value', number)] : []),
  ]
}

/** Where an id was repeated, the links that followed the first holder are led to their own. */
function relink(book: Book, note: Note, name: string): () => void {
  const back = wayBackOf(book, note)
  return () => {
    for (const {link} of note.marks) if (link.id !== `note-${name}`) link.retarget(`note-${name}`)
    if (back && back.link.id !== `noteref-${name}`) back.link.retarget(`noteref-${name}`)
  }
}

/** Not among the rules, since nothing is wrong with a book's own numbers until its editor says so. */
export const renumberNotes: Rule = {
  id: 'renumber-notes',
  presets: {},
  fixes: ['safe'],
  check({book, report}) {
    const {notes, problems} = readNotes(book)
    const runs = runsOf(notes)
    const labels = ownLabelsOf(book, notes)
    const replacementsFor = (note: Note, number: number): Replacement[] => {
      const [own, inMarks] = [labels.get(note), markLabelsOf(note)]
      const isStale = ({from}: Label): boolean => Number(from) !== number
      if (own && 'reason' in own && inMarks.some(isStale)) problems.push(own)
      return [...inMarks, ...(own && 'from' in own ? [own] : [])]
        .filter(isStale)
        .map((label) => ({...label, to: String(number)}))
    }
    const runsByPage = new Map<Page, Note[][]>()
    for (const run of runs)
      for (const page of new Set(run.map(({target}) => target.page))) pushTo(runsByPage, page, run)
    const named = runs.flatMap((run, index) => {
      const chapter = run
        .map(({target}) => /^note-(\d+)-\d+$/.exec(idOf(target.element) ?? '')?.[1])
        .find(Boolean)
      return run.map((note, place) => {
        const needsChapter =
          runs.length > 1 && (chapter !== undefined || (runsByPage.get(note.target.page)?.length ?? 0) > 1)
        const name = needsChapter ? `${chapter ?? index + 1}-${place + 1}` : String(place + 1)
        const [steps, replaces] = [stepsFor(book, note, name, place + 1), replacementsFor(note, place + 1)]
        return {note, name, steps, replaces, relink: relink(book, note, name)}
      })
    })
    for (const {page, element, reason} of problems)
      report({page, node: element, reason: `${reason}, so no note is renumbered`})
    if (problems.length > 0) return
    const replaces = named.flatMap((one) => one.replaces)
    const edit = {
      mayChange: 'numbers' as const,
      replaces,
      apply() {
        replaces.forEach(replaceText)
        for (const step of [...named.flatMap(({steps}) => steps), ...named.map(({relink}) => relink)]) step()
      },
    }
    for (const {note, name} of named.filter((one) => one.steps.length + one.replaces.length > 0))
      report({
        page: note.target.page,
        node: note.block,
        reason: `This is note ${name} in reading order`,
        fix: {level: 'safe', plan: () => edit},
      })
  },
}
