import {pushTo} from '../base/collections.ts'
import {
  bucketCount,
  bucketOf,
  chunkHashes,
  entryLanguage,
  entryWeight,
  everyProbe,
  hash,
  isEntryFor,
  type ModelData,
  paddedBytes,
  type Table,
} from './format.ts'
import {type Lexicon, languages, lexicons} from './languages.ts'

export interface WordEvidence {
  /** For each language, how many nats less likely the word is there than where it fits best. */
  costs: readonly number[]
  /** The index of the language where it fits best. */
  best: number
  /** The lexicons that list it. */
  lexicons: readonly string[]
}

/** No single word, which may be a name or a loan, outweighs a phrase. */
const maximumCost = 7
const listedBonus = 2
const unlistedPenalty = 1
/** Lists of web text hold nearly every string shorter than this. */
export const shortestListedWord = 3
const cacheLimit = 50_000
/** `l'`, `qu'` and `'s`, which the lexicons leave off. */
const clitic = /^.{1,2}'(?=...)|'s$/g

const english = languages.findIndex(({tag}) => tag === 'en')
const lexiconLanguages = lexicons.map((lexicon) => languages.findIndex(({tag}) => tag === lexicon))

function toBytes(table: Table): Uint8Array {
  if (typeof table !== 'string') return table
  const text = atob(table)
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

/** Says how well one word fits each language. Reads the tables in place, so that loading builds nothing. */
export class Model {
  readonly #bucketStarts = new Uint32Array(bucketCount + 1)
  readonly #entries: Uint8Array
  readonly #filter: Uint8Array
  readonly #cache = new Map<string, WordEvidence>()
  /** Few pages need stop words, so they may be loaded only when asked for. */
  readonly #data: Pick<ModelData, 'stopWords'>
  #languagesByStopWord: Map<string, string[]> | undefined

  constructor(data: ModelData) {
    const sizes = toBytes(data.bucketSizes)
    for (let bucket = 0, start = 0; bucket < bucketCount; bucket++) {
      start += (sizes[bucket] ?? 0) * 3
      this.#bucketStarts[bucket + 1] = start
    }
    this.#entries = toBytes(data.entries)
    this.#filter = toBytes(data.filter)
    this.#data = data
  }

  hasStopWords(tag: string): boolean {
    return Object.hasOwn(this.#data.stopWords, tag)
  }

  /** The languages in which this is one of the commonest words. */
  languagesOfStopWord(word: string): readonly string[] {
    if (!this.#languagesByStopWord) {
      this.#languagesByStopWord = new Map()
      for (const [tag, words] of Object.entries(this.#data.stopWords))
        for (const stopWord of words.split(' ')) pushTo(this.#languagesByStopWord, stopWord, tag)
    }
    return this.#languagesByStopWord.get(word) ?? []
  }

  /** Much cheaper than `weigh`, for a word that is not met again. */
  isListed(word: string, lexicon: string): boolean {
    const index = (lexicons as readonly string[]).indexOf(lexicon)
    return index >= 0 && everyProbe(hash(paddedBytes(word.replace(clitic, ''))), index, this.#isSet)
  }

  /** @param word In lower case, with straight apostrophes. */
  weigh(word: string): WordEvidence {
    let evidence = this.#cache.get(word)
    if (!evidence) {
      if (this.#cache.size >= cacheLimit) this.#cache.clear()
      evidence = this.#measure(word)
      this.#cache.set(word, evidence)
    }
    return evidence
  }

  #measure(word: string): WordEvidence {
    const scores = this.#spellingScores(word)
    const listed = this.#lexiconsWith(word.replace(clitic, ''))
    if (word.length >= shortestListedWord) {
      lexicons.forEach((lexicon, index) => {
        const language = lexiconLanguages[index] ?? -1
        if (language < 0) return
        scores[language] =
          (scores[language] ?? 0) + (listed.includes(lexicon) ? listedBonus : -unlistedPenalty)
      })
    }
    const top = Math.max(...scores)
    // English borrowed so much that an everyday word often looks more French or Latin than English.
    if (word.length > shortestListedWord && listed.includes('en-common')) {
      scores[english] = Math.max(scores[english] ?? 0, top - 1)
    }
    const costs = scores.map((score) => Math.min(top - score, maximumCost))
    return {costs, best: costs.indexOf(0), lexicons: listed}
  }

  #spellingScores(word: string): number[] {
    const scores = languages.map(() => 0)
    const chunks = chunkHashes(paddedBytes(word))
    // The chunks of one word are far from independent.
    const share = 1 / Math.sqrt(chunks.length)
    const entries = this.#entries
    for (const chunk of chunks) {
      const bucket = bucketOf(chunk)
      const end = this.#bucketStarts[bucket + 1] ?? 0
      for (let at = this.#bucketStarts[bucket] ?? 0; at < end; at += 3) {
        const entry = ((entries[at] ?? 0) << 16) | ((entries[at + 1] ?? 0) << 8) | (entries[at + 2] ?? 0)
        if (!isEntryFor(entry, chunk)) continue
        const language = entryLanguage(entry)
        scores[language] = (scores[language] ?? 0) + entryWeight(entry) * share
      }
    }
    return scores
  }

  #lexiconsWith(word: string): Lexicon[] {
    const wordHash = hash(paddedBytes(word))
    return lexicons.filter((_, index) => everyProbe(wordHash, index, this.#isSet))
  }

  readonly #isSet = (bit: number): boolean => ((this.#filter[bit >>> 3] ?? 0) & (1 << (bit & 7))) !== 0
}

let loaded: Model | undefined

/**
 * The tables are a module of their own, so that bundlers split them off and other rules never pay for them.
 * Node can load it at once, which keeps `processSync` working. A bundle has to wait, the first time.
 */
export function loadModel(): Model | Promise<Model> {
  const create = ({modelData}: {modelData: ModelData}): Model => {
    loaded ??= new Model(modelData)
    return loaded
  }
  if (loaded) return loaded
  const tables = requireTables()
  return tables ? create(tables) : import('#language-model').then(create)
}

/** Calls `use` at once where the model can be loaded at once. */
export function withModel(use: (model: Model) => void): void | Promise<void> {
  const model = loadModel()
  return model instanceof Promise ? model.then(use) : use(model)
}

interface NodeProcess {
  getBuiltinModule(name: 'module'): {createRequire(from: string): (id: string) => {modelData: ModelData}}
}

function requireTables(): {modelData: ModelData} | undefined {
  try {
    const {process} = globalThis as {process?: NodeProcess}
    return process?.getBuiltinModule('module').createRequire(import.meta.url)('#language-model')
  } catch {
    return undefined
  }
}
