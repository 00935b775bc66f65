import {fileURLToPath} from 'node:url'
import {build} from 'vite'
import {expect, onTestFinished, test} from 'vitest'
import {readFolder, scratchFolder} from '../../../test/support/files.js'
import config from '../vite.config.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const squeezed = (html) => html.replace(/\s*\n\s*/g, '')

test('the built site differs from one without the plugin by its fixes alone', async () => {
  const outDir = scratchFolder({}, onTestFinished)
  await build({root, configFile: false, logLevel: 'silent', build: {...config.build, outDir}})
  const plain = readFolder(outDir, 'utf8')
  const fixed = readFolder(`${root}/dist`, 'utf8')
  const fixes = {
    'index.html': (html) =>
      html
        .replace('<section>', '<section id="before-you-go">')
        .replace(/<li>([^<]+)<\/li>/g, '<li><p>$1</p></li>'),
    'walks/salt-marsh.html': (html) =>
      html.replace('en_GB', 'en-GB').replace(/(?<=<\/thead>).*(?=<\/table>)/, '<tbody>$&</tbody>'),
    '404.html': (html) => html.replace('</head>', '<title>Washed away</title></head>'),
  }

  expect(Object.keys(fixed)).toEqual(Object.keys(plain))
  for (const [name, content] of Object.entries(plain)) {
    if (name in fixes) expect(squeezed(fixed[name])).toBe(fixes[name](squeezed(content)))
    else expect(fixed[name]).toBe(content)
  }
})
