import {expect, test} from 'vitest'
import {processBook} from '../../index.ts'

test.each([
  ['plain text', '<p>He said, and said again, “Nous partirons demain avant le jour.”</p>', 'Nous'],
  [
    'character references',
    '<p>Tom &amp; Ann &#x1F600; &#8220;Nous partirons demain avant le jour.&#8221;</p>',
    'Nous',
  ],
  ['CRLF', '<p>It was\r\nwritten\r\nthere: поезд уже ушёл</p>', 'поезд'],
  ['inline elements', '<p>It <b>was</b> written <i>there</i>: <b>поезд</b> уже ушёл</p>', 'поезд'],
  ['italics', '<p>He said <i>“il pleut sur le jardin”</i>.</p>', 'il pleut'],
])('the finding is at the phrase’s first letter: %s', async (_, body, opening) => {
  const value = `<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en"><body>${body}</body></html>`
  const {files} = await processBook([{path: 'page.xhtml', value}], {only: ['lang-missing']})
  const before = value.slice(0, value.indexOf(opening)).split('\r\n')
  expect(files[0]?.messages).toMatchObject([{line: before.length, column: (before.at(-1)?.length ?? 0) + 1}])
})
