import {readFileSync} from 'node:fs'
import {gunzipSync} from 'node:zlib'

/** Where a word list and its alphabet stand in a traineddata file's table of contents. */
const lists = {
  all: {folder: '4.0.0_best_int', graph: 19, alphabet: 21},
  frequent: {folder: '4.0.0', graph: 9, alphabet: 1},
} as const

const lastEdgeFlag = 1
const wordEndFlag = 4

/** Spells out a word list that Tesseract stores as a directed acyclic word graph. */
export function readTesseractWords(code: string, list: keyof typeof lists): string[] {
  const {folder, graph, alphabet} = lists[list]
  const path = import.meta.resolve(`@tesseract.js-data/${code}/${folder}/${code}.traineddata.gz`)
  const file = gunzipSync(readFileSync(new URL(path)))
  const offsetOf = (part: number): number => Number(file.readBigInt64LE(4 + 8 * part))

  const [count, ...lines] = file
    .toString('utf8', offsetOf(alphabet), offsetOf(alphabet) + 2 ** 16)
    .split('\n')
  const letters = lines.slice(0, Number(count)).map((line) => line.split(' ', 1)[0])
  // An edge is 64 bits: from the low end, a letter, three flags, and the index of the next node's first edge.
  const letterRange = 2 ** Math.ceil(Math.log2(file.readInt32LE(offsetOf(graph) + 2) + 1))
  const firstEdge = offsetOf(graph) + 10

  const words: string[] = []
  function follow(node: number, prefix: string): void {
    for (let index = node; ; index++) {
      const edge = file.readUIntLE(firstEdge + 8 * index, 6)
      const word = prefix + letters[edge % letterRange]
      const flags = Math.floor(edge / letterRange) % 8
      const next = Math.floor(edge / letterRange / 8)
      if (flags & wordEndFlag) words.push(word)
      if (next) follow(next, word)
      if (flags & lastEdgeFlag) return
    }
  }
  follow(0, '')
  return words
}
