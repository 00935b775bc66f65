// Playwright drives only its own build of Firefox, so the stock one is driven over WebDriver BiDi.
import {existsSync, readdirSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import puppeteer from 'puppeteer-core'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {findProgram} from '../../../test/support/programs.js'
import {servePlayground} from '../scripts/serve.js'
import {manuscript, warningLook} from './manuscript.js'
import {contentsOf, convertedBook, setUpFolder} from './playground.js'

const executablePath = findProgram('firefox-esr')

describe.skipIf(!executablePath)('in Firefox', () => {
  const {folder, cli, write, redoByCli} = setUpFolder()
  let server
  let browser
  beforeAll(async () => {
    server = await servePlayground()
    const extraPrefsFirefox = {'browser.download.folderList': 2, 'browser.download.dir': folder}
    browser = await puppeteer.launch({browser: 'firefox', executablePath, extraPrefsFirefox, timeout: 90_000})
  })
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  async function downloaded(name) {
    const file = path.join(folder, name)
    // Firefox makes an empty file at once, and moves the finished one over it.
    const isWhole = () =>
      existsSync(file) &&
      statSync(file).size > 0 &&
      !readdirSync(folder).some((other) => other.endsWith('.part'))
    await expect.poll(isWhole, {timeout: 60_000}).toBe(true)
    return readFileSync(file)
  }

  test('a converted book is opened, reviewed, shown and downloaded as the command line fixes it', async () => {
    const epub = path.join(folder, 'sands.epub')
    cli(convertedBook, '--output', epub)
    const page = await browser.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.setDefaultTimeout(60_000)
    await page.setViewport({width: 1280, height: 900})
    const click = (label, within = '') => page.locator(`${within} button::-p-text(${label})`).click()
    async function closeDialog() {
      await page.keyboard.press('Escape')
      await page.waitForSelector('dialog:not([open])')
    }

    await page.goto(server.address)
    await (await page.waitForSelector('input[type=file]')).uploadFile(epub)
    await page.waitForSelector('.figures')
    await page.locator('::-p-text(Review classes)').click()
    await page.waitForFunction(() =>
      document.querySelector('.samples iframe')?.contentDocument?.querySelector('[data-sample]'),
    )
    await page.keyboard.type('n')
    await page.keyboard.type('display-line\n')
    await page.waitForSelector('::-p-text(✓ display-line)')
    await closeDialog()

    await click('Compare the pages')
    const alignments = await page.waitForFunction(() => {
      const found = [...document.querySelectorAll('.comparison iframe')].map(
        ({contentDocument, contentWindow}) => {
          const title = contentDocument?.querySelector('p, h1')
          return title && contentWindow.getComputedStyle(title).textAlign
        },
      )
      return found.length === 2 && found.every(Boolean) && found
    })
    expect(await alignments.jsonValue()).toEqual(['center', 'center'])
    await closeDialog()

    await click('Save choices', '.settings')
    const saved = await downloaded('xhtmlpatternsrc.json')
    await click('Download the fixed')
    const bytes = await downloaded('sands-fixed.epub')
    expect(contentsOf(bytes)).toEqual(redoByCli(epub, ['--restructure'], bytes, saved).contents)
    expect(contentsOf(bytes)['stylesheet.css']).toContain('.display-line')
    expect(errors).toEqual([])
  })

  test('a Word file is dropped, reviewed and downloaded as the command line rebuilds it', async () => {
    const page = await browser.newPage()
    page.setDefaultTimeout(60_000)
    await page.setViewport({width: 1280, height: 900})
    await page.goto(server.address)
    await page.waitForSelector('.drop-zone')
    // WebDriver cannot drag from outside the browser, so the page is sent the event that a drop makes.
    async function drop(bytes) {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([new Uint8Array(bytes)], 'log.docx'))
      return !dispatchEvent(new DragEvent('drop', {dataTransfer, cancelable: true}))
    }
    await page.waitForFunction(drop, {}, [...manuscript])
    await (await page.waitForSelector('[aria-invalid=true]')).type('The Log\n')
    await page.locator('::-p-text(Review looks)').click()
    await page.waitForFunction(() =>
      document.querySelector('.samples iframe')?.contentDocument?.querySelector('[data-sample]'),
    )
    await page.keyboard.type('q')
    await page.locator('button::-p-text(Close the review)').click()
    await page.waitForSelector('dialog:not([open])')

    await page.locator('button::-p-text(Download the new book)').click()
    const bytes = await downloaded('log-rebuilt.epub')
    const saved = JSON.stringify({rebuild: {title: 'The Log', looks: {[warningLook]: 'blockquote'}}})
    expect(contentsOf(bytes)).toEqual(
      redoByCli(write('log.docx', manuscript), ['--rebuild'], bytes, saved).contents,
    )
    expect(contentsOf(bytes)['epub/text/chapter-1.xhtml']).toContain('<blockquote')
  })
})
