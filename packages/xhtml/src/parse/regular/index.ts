// A short way to the tree that rehype-parse gives, for a page whose tags are all written out and properly nested,
// as generators write them. It only finds where tags begin and end. What they mean, it asks rehype-parse, once.
import type {Root} from 'hast'
import {Nesting} from './nesting.ts'
import {type Knowledge, PageReader} from './page-reader.ts'
import {StartTags} from './start-tags.ts'

/** Past this many on one page, asking is slower than parsing. */
const mostQuestions = 1000
/** The answers are forgotten after this many, so that memory stays level however long a watcher runs. */
const mostAnswers = 20_000

/** The function gives nothing for a page that is not regular. */
export function createRegularReader(parse: (text: string) => Root): (text: string) => Root | undefined {
  let questions = 0
  const ask = (text: string): Root => {
    questions++
    return parse(text)
  }
  const createAnswers = (): Knowledge => ({
    head: new Nesting(ask, 'head'),
    body: new Nesting(ask, 'body'),
    startTags: {
      html: new StartTags(ask, 'html'),
      svg: new StartTags(ask, 'svg'),
      math: new StartTags(ask, 'math'),
    },
  })
  let known = createAnswers()

  return (text) => {
    if (text.includes('\r') || text.includes('\0')) return undefined
    if (questions > mostAnswers) [known, questions] = [createAnswers(), 0]
    const limit = questions + mostQuestions
    return new PageReader(text, known, () => questions < limit).read()
  }
}
