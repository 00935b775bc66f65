import {chunkHashes, hash, paddedBytes} from '../../src/language/format.ts'
import {languages} from '../../src/language/languages.ts'

export interface ChunkWeight {
  chunk: number
  language: number
  /** Nats above a chunk that the language is not known to have. */
  weight: number
}

interface EldData {
  languages: Record<string, string>
  ngrams: Record<string, Record<string, number>>
}

// eld stores a score less 53, and 16 of its points are about one nat.
const eldOffset = 53
const eldPointsPerNat = 16
/** The log frequency at which eld's scale is zero. */
const unseenLogFrequency = -13.5
const smallestLatinWeight = 2

function indexOfLanguage(tag: string | undefined): number {
  return languages.findIndex((language) => language.tag === tag)
}

/** eld exports only its detector, so the tables are read by path. Its version is pinned for that reason. */
async function importFromEld<Module>(path: string): Promise<Module> {
  return (await import(new URL(path, import.meta.resolve('eld')).href)) as Module
}

export async function readEldChunks(): Promise<ChunkWeight[]> {
  const {ngramsData} = await importFromEld<{ngramsData: EldData}>('../ngrams/large.js')
  const {dictionary} = await importFromEld<{dictionary: string[]}>('../dictionary.js')
  const byteOf = new Map(dictionary.map((character, byte) => [character, byte])).set(' ', 0x20)
  const indexes = Object.values(ngramsData.languages).map(indexOfLanguage)

  const weights: ChunkWeight[] = []
  for (const [ngram, scores] of Object.entries(ngramsData.ngrams)) {
    const chunk = hash([...ngram].map((character) => byteOf.get(character) ?? 0))
    for (const id in scores) {
      const language = indexes[Number(id)] ?? -1
      if (language >= 0)
        weights.push({chunk, language, weight: ((scores[id] ?? 0) + eldOffset) / eldPointsPerNat})
    }
  }
  return weights
}

/** Returns whether a word's chunks are about as common in a language as in any of its rivals. */
export function typicalityTest(
  weights: readonly ChunkWeight[],
  rivals: readonly string[],
): (word: string, tag: string) => boolean {
  const tables = new Map(rivals.map((tag) => [tag, new Map<number, number>()]))
  for (const {chunk, language, weight} of weights)
    tables.get(languages[language]?.tag ?? '')?.set(chunk, weight)
  return (word, tag) => {
    const chunks = chunkHashes(paddedBytes(word))
    const score = (of: string): number =>
      chunks.reduce((sum, chunk) => sum + (tables.get(of)?.get(chunk) ?? 0), 0)
    return score(tag) > 0 && rivals.every((rival) => score(rival) - score(tag) <= 1)
  }
}

/** eld has no Latin, and a word list has no counts: short words are taken to be the commoner ones. */
export function estimateLatinChunks(words: Set<string>, frequentWords: Set<string>): ChunkWeight[] {
  const frequencies = new Map<number, number>()
  function spread(textShare: number, list: Set<string>, commonness: (word: string) => number): void {
    const total = [...list].reduce((sum, word) => sum + commonness(word), 0)
    for (const word of list) {
      for (const chunk of chunkHashes(paddedBytes(word))) {
        frequencies.set(chunk, (frequencies.get(chunk) ?? 0) + (textShare * commonness(word)) / total)
      }
    }
  }
  spread(0.65, words, (word) => word.length ** -2)
  spread(0.35, frequentWords, () => 1)

  const language = indexOfLanguage('la')
  return [...frequencies]
    .map(([chunk, frequency]) => ({chunk, language, weight: Math.log(frequency) - unseenLogFrequency}))
    .filter(({weight}) => weight >= smallestLatinWeight)
}
