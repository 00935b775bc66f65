import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {unzipSync} from 'fflate'
import {afterAll, afterEach, beforeAll, expect} from 'vitest'
import {launchChromium} from '../../../test/support/chromium.js'
import {servePlayground} from '../scripts/serve.js'

const fromHere = (relative) => fileURLToPath(new URL(relative, import.meta.url))
export const exampleBook = fromHere('../../example-ebook/src')
export const convertedBook = fromHere('../converted-example/book')

function noteProblems(page, address, problems) {
  page.context().on('request', (request) => {
    if (request.method() !== 'GET' || !request.url().startsWith(address)) problems.push(request.url())
  })
  page.context().on('response', (response) => {
    // The test server answers with the page itself where a host would answer 404.
    const isMissing =
      /\.js$/.test(response.url()) && !/javascript/.test(response.headers()['content-type'] ?? 'javascript')
    if (isMissing || response.status() >= 400) problems.push(response.url())
  })
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    // Chromium says this of each event handler in a book as it parses the page for the sandboxed frame.
    const isSandboxAtWork = /^Blocked script execution in '.*\/frame\.html'/.test(message.text())
    if (message.type() === 'error' && !isSandboxAtWork) problems.push(message.text())
  })
}

/** A temporary folder, and the command line to run in it. */
export function setUpFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'playground-'))
  afterAll(() => rmSync(folder, {recursive: true}))

  function write(name, content) {
    const file = path.join(folder, name)
    mkdirSync(path.dirname(file), {recursive: true})
    writeFileSync(file, content)
    return file
  }
  function spawn(args, env = {}) {
    const command = fromHere('../../../packages/cli/bin/xhtml-patterns.js')
    return spawnSync(process.execPath, [command, ...args], {
      cwd: folder,
      encoding: 'utf8',
      env: {...process.env, ...env},
    })
  }
  /** What the command line makes of a book with this configuration beside it, at the time that the download gives. */
  function redoByCli(book, flags, downloaded, configuration = '{}') {
    const home = path.basename(mkdtempSync(path.join(folder, 'home-')))
    write(`${home}/.xhtmlpatternsrc.json`, configuration)
    const [input, output] = [
      write(`${home}/book${path.extname(book)}`, readFileSync(book)),
      path.join(folder, home, 'out.epub'),
    ]
    const modified = /dcterms:modified">([^<]+)/.exec(Object.values(contentsOf(downloaded)).join())?.[1]
    const {stdout, stderr} = spawn([input, ...flags, '--output', output], {
      SOURCE_DATE_EPOCH: modified ? String(Date.parse(modified) / 1000) : '',
    })
    return {
      printed: stdout + stderr,
      get contents() {
        return contentsOf(readFileSync(output))
      },
    }
  }
  return {folder, write, redoByCli, cli: (...args) => spawn(args)}
}

/** After each test, the page must have logged no error and asked for nothing but its own files. */
export function setUpPlayground() {
  const problems = []
  let server
  let browser
  let page
  beforeAll(async () => {
    server = await servePlayground()
    browser = await launchChromium()
    // One tab for all tests keeps the compiled code.
    page = await (await browser.newContext()).newPage()
    noteProblems(page, server.address, problems)
  })
  afterEach(() => void expect(problems.splice(0)).toEqual([]))
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  return {
    ...setUpFolder(),
    problems,
    async visit({viewport = {width: 1280, height: 720}} = {}) {
      await page.setViewportSize(viewport)
      await page.goto(server.address)
      await page.evaluate(() => localStorage.clear())
      return page
    },
  }
}

export const textOf = (bytes) => Buffer.from(bytes).toString('latin1')
export const contentsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, textOf(content)]))

export const chooseLevel = (page, name) => page.getByRole('radio', {name: new RegExp(`^${name}`)}).check()

/** The sentence that says what will happen, once it is worked out. */
export async function accountOf(page) {
  const account = page.locator('#account:not(:has(.progress))')
  await account.waitFor()
  return account.textContent()
}

export async function closeDialog(page) {
  await button(page, 'Done').click()
  await page.getByRole('dialog').waitFor({state: 'hidden'})
}

/** Waits for the question, and presses a key. */
export async function answer(page, question, key) {
  await page.getByRole('heading', {level: 3, name: question, exact: true}).waitFor()
  await page.keyboard.press(key)
}

/** A drop as the browser itself delivers it, which alone can hold a folder. */
export async function drop(page, files) {
  const devtools = await page.context().newCDPSession(page)
  const send = (type) =>
    devtools.send('Input.dispatchDragEvent', {
      type,
      x: 300,
      y: 300,
      data: {items: [], files, dragOperationsMask: 1},
    })
  async function hover() {
    await send('dragEnter')
    await send('dragOver')
    return page.locator('.dragging').count()
  }
  await expect.poll(hover, {timeout: 30_000}).toBe(1)
  await send('drop')
  await devtools.detach()
}

export const button = (page, name) => page.getByRole('button', {name})

export async function pick(page, files, label = 'Choose files') {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()])
  await chooser.setFiles(files)
}

export async function paste(page, markup, name = '') {
  await page.getByLabel('Or paste markup').fill(markup)
  await page.getByLabel('File name').fill(name)
  await button(page, 'Check the markup').click()
}

export async function download(page, label = 'Download the') {
  // An open dialog comes last in the page, and has its own button for saving.
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, label).last().click()])
  return {name: file.suggestedFilename(), bytes: new Uint8Array(readFileSync(await file.path()))}
}

export function xhtml(body, title = 'Chapter 1') {
  return `<?xml version="1.0" encoding="utf-8"?>
<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en">
<head><title>${title}</title></head>
<body>
${body}
</body>
</html>
`
}

export const saveChoices = async (page) =>
  Buffer.from((await download(page, 'Save choices')).bytes).toString()
