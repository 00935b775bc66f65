import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {preview} from 'vite'
import {afterAll, afterEach, beforeAll, expect} from 'vitest'
import {launchChromium} from '../../../test/support/chromium.js'

const fromHere = (relative) => fileURLToPath(new URL(relative, import.meta.url))
export const exampleBook = fromHere('../../example-ebook/src')

function noteProblems(page, address, problems) {
  page.context().on('request', (request) => {
    if (request.method() !== 'GET' || !request.url().startsWith(address)) problems.push(request.url())
  })
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    // Chromium says this of each event handler in a book as it parses the page for the sandboxed frame.
    const isSandboxAtWork = /^Blocked script execution in '.*\/frame\.html'/.test(message.text())
    if (message.type() === 'error' && !isSandboxAtWork) problems.push(message.text())
  })
}

/** Serves the built page from a sub-path. After each test, the page must have logged no error and asked for nothing else. */
export function setUpPlayground() {
  const folder = mkdtempSync(path.join(tmpdir(), 'playground-'))
  const problems = []
  let server
  let browser
  let page
  beforeAll(async () => {
    const options = {root: fromHere('..'), base: '/some/folder/', configFile: false, appType: 'mpa'}
    server = await preview({...options, preview: {host: '127.0.0.1', port: 0}})
    browser = await launchChromium()
    // One tab for all tests keeps the compiled code. The page stores nothing, so loading it again starts afresh.
    page = await browser.newPage()
    noteProblems(page, server.resolvedUrls.local[0], problems)
  })
  afterEach(() => void expect(problems.splice(0)).toEqual([]))
  afterAll(async () => {
    await browser?.close()
    await server?.close()
    rmSync(folder, {recursive: true})
  })

  return {
    folder,
    problems,
    async visit({viewport = {width: 1280, height: 720}} = {}) {
      await page.setViewportSize(viewport)
      await page.goto(server.resolvedUrls.local[0])
      return page
    },
    write(name, content) {
      const file = path.join(folder, name)
      mkdirSync(path.dirname(file), {recursive: true})
      writeFileSync(file, content)
      return file
    },
    cli(...args) {
      const command = fromHere('../../../packages/cli/bin/xhtml-patterns.js')
      return spawnSync(process.execPath, [command, ...args], {cwd: folder, encoding: 'utf8'})
    },
  }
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

export async function download(page) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()])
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
