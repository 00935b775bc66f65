import type {Span} from '../../language/phrase-finder.ts'

/** What may close each opening mark. */
const closers: Readonly<Record<string, RegExp>> = {
  '“': /”/g,
  '„': /[“”]/g,
  '«': /»/g,
  '»': /[«»]/g,
  '"': /"/g,
  // Before a letter it is an apostrophe.
  '‘': /’(?!\p{L})/gu,
}
const opener = /[“„«»"‘]/g

/** The outermost stretches between quotation marks. One left open runs to the end, as in a speech that goes on. */
export function findSpeech(text: string): Span[] {
  const spans: Span[] = []
  opener.lastIndex = 0
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const closer = closers[match[0]] ?? opener
    const start = match.index + 1
    closer.lastIndex = start
    const end = closer.exec(text)?.index ?? text.length
    spans.push({start, end})
    if (end === text.length) break
    opener.lastIndex = end + 1
  }
  return spans
}

export function textOutside(spans: readonly Span[], text: string): string {
  const starts = [0, ...spans.map(({end}) => end)]
  return starts.map((start, index) => text.slice(start, spans[index]?.start)).join(' ')
}
