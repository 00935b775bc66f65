// Measures `lang-missing` on books whose editors tagged their italics: node scripts/language-accuracy.js [-v] BOOK…
import path from 'node:path'
import {processBook} from '../packages/core/dist/index.js'
import {readFolder} from '../test/support/files.js'

const innermostItalic = /<(i|em)\b([^>]*)>((?:(?!<\/?(?:i|em)\b).)*)<\/\1>/g
const languageTag = / xml:lang="([^"]+)"/
const rules = {'lang-missing': ['warn', {guess: true}]}
const primary = (tag) => tag.split('-')[0]

/** Takes the tag off each italic element. Returns the new text, and where each phrase stands with its label. */
function stripTags(text) {
  const phrases = []
  const lines = text.split('\n').map((line, index) => {
    let removed = 0
    return line.replace(innermostItalic, (element, _, attributes, content, offset) => {
      const [attribute = '', tag = 'en'] = languageTag.exec(attributes) ?? []
      const first = offset - removed + 1
      removed += attribute.length
      const words = content.replace(/<[^>]*>/g, '').trim()
      const last = offset + element.length - removed
      phrases.push({line: index + 1, first, last, words, label: primary(tag)})
      return element.replace(attribute, '')
    })
  })
  return {value: lines.join('\n'), phrases}
}

async function judge(folder) {
  const inputs = Object.entries(readFolder(folder, 'utf8')).map(([name, value]) => ({
    path: name,
    ...(name.endsWith('.xhtml') && !name.endsWith('toc.xhtml') ? stripTags(value) : {value, phrases: []}),
  }))
  const {files} = await processBook(inputs, {only: ['lang-missing'], rules, fix: false})
  return inputs.flatMap(({path: name, phrases}) => {
    const messages = files.find((file) => file.path === name)?.messages ?? []
    return phrases.map((phrase) => {
      const {line, first, last} = phrase
      const hit = messages.find(
        (other) => other.line === line && other.column >= first && other.column <= last,
      )
      return {
        ...phrase,
        book: path.basename(folder),
        answer: primary(hit?.expected?.[0] ?? 'en'),
        isCertain: hit?.fix,
      }
    })
  })
}

function figures(phrases) {
  const foreign = phrases.filter(({label}) => label !== 'en')
  const found = foreign.filter(({answer}) => answer !== 'en')
  const share = (part, whole) => Number((part.length / whole.length).toFixed(2))
  return {
    tagged: foreign.length,
    precision: share(
      found,
      phrases.filter(({answer}) => answer !== 'en'),
    ),
    recall: share(found, foreign),
    'right language': share(
      found.filter(({label, answer}) => label === answer),
      found,
    ),
  }
}

const folders = process.argv.slice(2).filter((argument) => argument !== '-v')
if (folders.length === 0) throw new Error('Name the folders of one or more Standard Ebooks')
const phrases = []
for (const folder of folders) phrases.push(...(await judge(folder)))
if (process.argv.includes('-v')) {
  for (const {book, label, answer, words} of phrases)
    if (label !== answer) console.log(`${book}: ${label}, but ${answer}: ${words.slice(0, 70)}`)
}
const isShort = ({words}) => words.split(/\s+/).length < 3
console.table({
  'All lengths': figures(phrases),
  'One or two words': figures(phrases.filter(isShort)),
  Longer: figures(phrases.filter((phrase) => !isShort(phrase))),
  'Near certain': figures(phrases.map((phrase) => (phrase.isCertain ? phrase : {...phrase, answer: 'en'}))),
})
