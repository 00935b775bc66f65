import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {processBook} from 'rehype-xhtml-patterns'
import {readEpub} from 'rehype-xhtml-patterns/epub'
import {expect, test} from 'vitest'
import {findProgram, runEpubcheck} from '../../../test/support/programs.js'

const epub = fileURLToPath(new URL('../dist/the-winter-light.epub', import.meta.url))
const epubcheck = findProgram('epubcheck')

test('the built book has nothing left to fix', async () => {
  const {files} = await processBook(await readEpub(readFileSync(epub)), {fix: false})
  expect(files).toHaveLength(6)
  expect(files.flatMap(({messages}) => messages).filter(({fatal, fix}) => fatal || fix)).toEqual([])
})

test.skipIf(!epubcheck)('epubcheck reports nothing on it', () => {
  expect(runEpubcheck(epub)).toContain('0 fatals / 0 errors / 0 warnings / 0 infos')
})
