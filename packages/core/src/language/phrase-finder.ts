import {remember} from '../base/collections.ts'
import {toKey} from './words.ts'

export interface Span {
  start: number
  end: number
}

export interface PhraseMatch extends Span {
  key: string
}

const invisible = /[\u00ad\u200b\u2060\ufeff]/g
const wordCharacter = /[\p{L}\p{M}\p{N}]/u
const fromFirstToLastWord = /[\p{L}\p{N}](?:.*[\p{L}\p{M}\p{N}])?/su
/** These scripts have no spaces, so a word may start at any letter. */
const unspaced = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u

/** The stretch without the punctuation and white space at its ends; nothing if it has no word. */
export function trimToWords(text: string, start = 0, end: number = text.length): Span | undefined {
  const match = fromFirstToLastWord.exec(text.slice(start, end))
  return match ? {start: start + match.index, end: start + match.index + match[0].length} : undefined
}

/** The form in which phrases are compared: no case, no outer punctuation, and one kind of space, hyphen and apostrophe. */
export function phraseKey(text: string): string {
  if (/^[A-Za-z]+$/.test(text)) return text.toLowerCase()
  const words = fromFirstToLastWord.exec(text)?.[0] ?? ''
  return toKey(words.replace(invisible, '').replace(/\s+/g, ' ').replace(/[‐‑]/g, '-'))
}

const [unknown, separator, joiner, letter, wholeWord] = [0, 1, 2, 3, 4]
const softHyphen = 0xad
const kinds = new Uint8Array(0x10000)

function kindOf(code: number): number {
  let kind = kinds[code] ?? unknown
  if (kind === unknown) {
    const character = String.fromCharCode(code)
    if (code === softHyphen) kind = joiner
    // The first halves of the rarer Han characters.
    else if (code >= 0xd840 && code <= 0xd8bf) kind = wholeWord
    else if (!wordCharacter.test(character)) kind = separator
    else kind = unspaced.test(character) ? wholeWord : letter
    kinds[code] = kind
  }
  return kind
}

function startOfWord(text: string, from: number): number {
  let at = from
  while (at < text.length && kindOf(text.charCodeAt(at)) < letter) at++
  return at
}

function endOfWord(text: string, start: number): number {
  if (kindOf(text.charCodeAt(start)) === wholeWord)
    return start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1)
  let at = start
  while (at < text.length && (kindOf(text.charCodeAt(at)) === letter || text.charCodeAt(at) === softHyphen))
    at++
  return at
}

const hashMask = 2 ** 18 - 1

/** The same for every spelling of a word that `phraseKey` makes the same. */
function hashOf(text: string, start: number, end: number, isKey = false): number {
  let hash = 0
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    if (code > 0x7f && !isKey) {
      const key = toKey(text.slice(start, end).replace(invisible, ''))
      return hashOf(key, 0, key.length, true)
    }
    hash = (hash * 31 + (code | 0x20)) & hashMask
  }
  return hash
}

const afterApostrophe = /\p{L}['’]$/u
const beforeApostrophe = /^['’](?!s(?!\p{L}))\p{L}/u

/** `don` is no word of `don’t`, but `ami` is one of `ami’s`. */
function isWhole(text: string, start: number, end: number): boolean {
  return (
    !afterApostrophe.test(text.slice(Math.max(0, start - 2), start)) &&
    !beforeApostrophe.test(text.slice(end, end + 3))
  )
}

/** The phrases that start with the same words, by the hash of their next word. */
interface Branch {
  isEnd: boolean
  next: Map<number, Branch>
}

const newBranch = (): Branch => ({isEnd: false, next: new Map()})

/** Finds any of many phrases as whole words, in one pass whose cost does not grow with their number. */
export class PhraseFinder {
  readonly #keys: ReadonlySet<string>
  readonly #root = newBranch()
  /** The root's hashes again, where they are quicker to look up. */
  readonly #openers = new Uint8Array(hashMask + 1)

  /** @param keys From `phraseKey`. */
  constructor(keys: Iterable<string>) {
    this.#keys = new Set(keys)
    for (const key of this.#keys) {
      let branch = this.#root
      for (let start = 0; start < key.length; ) {
        const end = endOfWord(key, start)
        branch = remember(branch.next, hashOf(key, start, end), newBranch)
        start = startOfWord(key, end)
      }
      branch.isEnd = true
    }
    for (const hash of this.#root.next.keys()) this.#openers[hash] = 1
  }

  /** In order of start, and the longer first. Matches may overlap. */
  find(text: string): PhraseMatch[] {
    const matches: PhraseMatch[] = []
    const openers = this.#openers
    let start = 0
    let hash = 0
    // This loop reads every character of a book, so it hashes plain words itself and calls nothing for them.
    for (let at = 0; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 0x20
      const lowerCase = code | 0x20
      if (lowerCase >= 0x61 && lowerCase <= 0x7a) {
        hash = (hash * 31 + lowerCase) & hashMask
        continue
      }
      const isPlain = code < 0x30 || kindOf(code) === separator || (code === softHyphen && at === start)
      const end = isPlain ? at : endOfWord(text, start)
      if (!isPlain) hash = hashOf(text, start, end)
      if (end > start && openers[hash] === 1) this.#follow(text, start, end, hash, matches)
      if (!isPlain) at = end - 1
      start = at + 1
      hash = 0
    }
    return matches
  }

  #follow(text: string, start: number, firstEnd: number, hash: number, matches: PhraseMatch[]): void {
    const known = matches.length
    let end = firstEnd
    for (let branch = this.#root.next.get(hash); branch; ) {
      const key = branch.isEnd ? phraseKey(text.slice(start, end)) : ''
      if (key && this.#keys.has(key) && isWhole(text, start, end)) matches.splice(known, 0, {key, start, end})
      const next = startOfWord(text, end)
      if (branch.next.size === 0 || next === text.length) return
      end = endOfWord(text, next)
      branch = branch.next.get(hashOf(text, next, end))
    }
  }
}

/** Keeps each match that does not overlap an earlier or a longer one. */
export function withoutOverlaps<Match extends Span>(matches: readonly Match[]): Match[] {
  let end = 0
  return matches.filter((match) => {
    if (match.start < end) return false
    end = match.end
    return true
  })
}
