import type {Place} from '../blocks/places.ts'
import type {Ledger} from './ledger.ts'
import type {Landing} from './source/landings.ts'

/** Which places of the source the new book has. */
export class KeptPlaces {
  readonly #isDropped: Uint8Array
  readonly #ledger: Ledger

  constructor(ledger: Ledger, length: number) {
    this.#ledger = ledger
    this.#isDropped = new Uint8Array(length)
    for (const {start, end} of ledger.dropped) this.#isDropped.fill(1, start, end)
    for (const place of ledger.references.keys()) this.#isDropped[place] = 0
  }

  has(place: Place): boolean {
    return this.#isDropped[place] === 0
  }

  /** The first from this place on, or else the last. */
  from(place: Place): Place {
    const next = this.#isDropped.indexOf(0, place)
    return next < 0 ? this.#isDropped.lastIndexOf(0) : next
  }

  /** Where a link that landed so in the source lands now. */
  landing(old: Landing): Landing {
    if (typeof old !== 'number') return old
    return this.#ledger.contents.some(({start, end}) => old >= start && old < end)
      ? 'contents'
      : this.from(old)
  }
}
