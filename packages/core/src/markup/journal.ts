import type {Element, Parents, RootContent} from 'hast'

export type ElementState = Pick<Element, 'tagName' | 'properties' | 'data'>

/** One step of an edit. Whatever changes a book tells the journal, so the gate knows all that an edit did. */
export type Change = {undo(): void; redo(): void} & (
  | {kind: 'element'; element: Element; before: ElementState; after: ElementState}
  | ChildrenChange
  | {kind: 'other'; subject: object}
)

/** Of many changes to one parent, a journal keeps only the first `before` and the last `after`. */
export interface ChildrenChange {
  kind: 'children'
  parent: Parents
  before: RootContent[] | undefined
  after: RootContent[] | undefined
}

let open: Journal | undefined
let edits = 0

/** Goes up whenever a change is made or undone, in any book. */
export const editCount = (): number => edits

/** Makes the change, and notes it if an edit is being recorded. */
export function perform(change: Change): void {
  edits++
  change.redo()
  open?.add(change)
}

export class Journal {
  readonly changes: Change[] = []
  readonly #latest = new Map<Parents, ChildrenChange>()

  add(change: Change): void {
    this.changes.push(change)
    if (change.kind !== 'children') return
    const earlier = this.#latest.get(change.parent)
    if (earlier) earlier.after = change.before = undefined
    this.#latest.set(change.parent, change)
  }

  record<Result>(edit: () => Result): Result {
    const outer = open
    open = this
    try {
      return edit()
    } finally {
      open = outer
    }
  }

  undo(): void {
    edits++
    for (const change of this.changes.toReversed()) change.undo()
  }

  redo(): void {
    edits++
    for (const change of this.changes) change.redo()
  }
}

/** Runs an edit, looks at the result, and undoes it. */
export function onTrial<Result>(edit: () => unknown, look: () => Result): Result {
  const journal = new Journal()
  try {
    journal.record(edit)
    return look()
  } finally {
    journal.undo()
  }
}
