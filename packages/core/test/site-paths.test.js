import {expect, test} from 'vitest'
import {run} from './run.js'

const htmlPage = (head, body = '') =>
  `<!doctype html><html lang="en"><head><title>Home</title>${head}</head><body>${body}</body></html>`

test('an index.html at the root is a web page, and not the package file', async () => {
  const {preset, messages} = await run({'index.html': htmlPage('', '<br>')})
  expect({preset, messages}).toEqual({preset: 'site', messages: []})
})

test('a stylesheet above the root is missing, though the root has an index.html', async () => {
  const {messages} = await run({'index.html': htmlPage('<link rel="stylesheet" href="../style.css">')})
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['missing-file'])
})

test.each(['/docs/', 'https://cdn.example/v1/'])(
  'links and scripts below %s lead into the book',
  async (url) => {
    const {files, messages} = await run(
      {
        'index.html': htmlPage(
          `<link rel="stylesheet" href="${url}style.css"><script src="${url}main.js"></script>`,
          '<p id="linked">One</p><p id="spare">Two</p>',
        ),
        'other.html': htmlPage('', `<a href="${url}index.html#linked">One</a>`),
        'style.css': 'p{margin:0}',
        'main.js': '',
      },
      {fix: 'unsafe', only: ['no-unused-id'], publicUrls: [url]},
    )
    expect(messages).toEqual([])
    expect(files['index.html']).toContain('<p id="linked">One</p><p>Two</p>')
  },
)
