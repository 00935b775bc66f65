// What other ways of reading a book cost: `node baselines.js rehype|xml FILE…`.
import {readFileSync} from 'node:fs'

const [kind, ...files] = process.argv.slice(2)

if (kind === 'rehype') {
  const [{unified}, {default: parse}, {default: stringify}] = await Promise.all(
    ['unified', 'rehype-parse', 'rehype-stringify'].map((name) => import(name)),
  )
  const processor = unified().use(parse).use(stringify)
  for (const file of files) processor.processSync(readFileSync(file, 'utf8'))
} else {
  const {SaxesParser} = await import('saxes')
  for (const file of files) {
    const parser = new SaxesParser()
    // HTML is not XML, but takes as long to tokenise.
    parser.on('error', () => {})
    parser.write(readFileSync(file, 'utf8')).close()
  }
}
