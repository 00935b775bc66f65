// Takes the pictures in the docs from the built page.
import {fileURLToPath} from 'node:url'
import {launchChromium} from '../../../test/support/chromium.js'
import {manuscript} from '../test/manuscript.js'
import {servePlayground} from './serve.js'

const server = await servePlayground()
const browser = await launchChromium()
const page = await browser.newPage({viewport: {width: 1280, height: 1000}})
const button = (name) => page.getByRole('button', {name})

async function take(name, part = page) {
  await page.waitForFunction(() => !document.querySelector('.progress'))
  await page.mouse.move(0, 0)
  await part.screenshot({path: fileURLToPath(new URL(`../../../docs/${name}.png`, import.meta.url))})
}

try {
  await page.goto(server.address)
  await button('Open a converted book').click()
  await page.locator('.figures').waitFor()
  await page.locator('.detail .diff').first().waitFor()
  await take('playground')

  const file = {name: 'log.docx', mimeType: 'application/octet-stream', buffer: Buffer.from(manuscript)}
  await page.locator('.start input[type=file]').first().setInputFiles(file)
  await page.getByLabel('Title', {exact: true}).fill('The Log')
  await page.keyboard.press('Enter')
  await page.setViewportSize({width: 1280, height: 760})
  await button('Review looks').click()
  await page.getByTitle('Sample 1').contentFrame().locator('[data-sample]').waitFor()
  await take('playground-looks', page.getByRole('dialog'))
} finally {
  await browser.close()
  await server.close()
}
