// The program of the second process. It says when it has loaded, answers one question, and writes no file.
import {BuildChecker} from 'rehype-xhtml-patterns/bundler'
import {readerOf, readIfPresent} from '../files.ts'
import type {Question} from './messages.ts'

process.once('message', async ({files, publicUrls, options}: Question) => {
  const readable = files.map(({origin, ...file}) => ({
    ...file,
    value: readerOf(file.location),
    origin: origin && {...origin, read: () => readIfPresent(origin.location)},
  }))
  const checker = new BuildChecker(options)
  const {outputs, condensed, summary} = await checker.check(readable, publicUrls, {isLast: true})
  process.send?.({outputs, condensed, summary})
})
process.send?.('ready')
