import {afterAll, beforeAll, describe, expect, inject, onTestFinished, test, vi} from 'vitest'
import {launchChromium} from '../support/chromium.js'
import {readFolder} from '../support/files.js'
import {serveFiles, visit} from '../support/visit.js'
import {freePort, Project, recipe} from './project.js'
import {sites} from './sites.js'

const eventually = (check) => vi.waitFor(check, {timeout: 60_000, interval: 200})
const wrapped = /<li[^>]*><p[^>]*>Pay the warden<\/p><\/li>/
const lenient = {'.xhtmlpatternsrc': '{"failOnError": false}'}

let browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** Does what a reader would: looks at the home page, presses its button, and follows its link. */
async function browse(url) {
  const {page, problems, boxes} = await visit(browser, url, onTestFinished)
  const home = await boxes()
  await page.click('#count')
  await page.locator('#count', {hasText: '1'}).waitFor()
  await page.evaluate(() => Object.assign(window, {isFirstDocument: true}))
  await page.click('#next')
  await page.getByText('Mind the mud').waitFor()
  await page.waitForLoadState('networkidle')
  await page.mouse.move(0, 0)
  const isClientSide = await page.evaluate(() => 'isFirstDocument' in window)
  return {home, next: await boxes(), isClientSide, problems}
}

describe.each(Object.entries(sites))('%s', (_, site) => {
  const create = (files) =>
    new Project(`${inject('home')}/${site.install}`, {...site.files, ...files}, onTestFinished)
  const outputOf = (project) => readFolder(`${project.root}/${site.output}`)
  let plain

  test('the recipe reports and fixes, and the site looks and works as without it', async () => {
    const project = create(site.plain)
    project.run(site.build)
    const before = outputOf(project)
    plain = await browse(await serveFiles(before, onTestFinished))
    expect(plain).toMatchObject({problems: [], isClientSide: site.isHydrated === true})

    project.write({...recipe(site.recipe), ...lenient})
    const printed = project.run(site.build)
    const after = outputOf(project)
    expect(printed).toMatch(/preset site: fixed \d+ problems?, \d+ left in \d files/)
    expect(printed).toContain(`${site.source}: `)
    expect(printed.match(/^.*`not a tag`.*$/gm)).toEqual([expect.stringContaining('(2 times in 2 files)')])
    expect(printed).not.toMatch(/missing-file|no page was seen/)
    if (site.isHydrated) {
      expect(printed).toMatch(/Withheld.*: \d+ block-child/)
      expect(printed).not.toContain('[block-child]')
      expect(String(after['index.html'])).not.toMatch(wrapped)
    } else {
      expect(String(after['index.html'])).toMatch(wrapped)
      expect(String(after['tides/index.html'])).toMatch(/<li><p/)
    }
    expect(await browse(await serveFiles(after, onTestFinished))).toEqual(plain)
    expect(readFolder(project.root, 'utf8')).toMatchObject(site.files)
  })

  test('an error fails the build and names its source', () => {
    const printed = create(recipe(site.recipe)).run(site.build, 1)
    expect(printed).toMatch(new RegExp(`${site.source.replace('+', '\\+')}: .*\\[lang-valid\\]`))
  })

  if (site.dev && !site.isHydrated)
    test('the dev server reports, serves the fixes, and follows an edit', async () => {
      const project = create({...recipe(site.recipe), ...lenient})
      const port = await freePort()
      const url = `http://127.0.0.1:${port}/`
      const printed = project.start(site.dev(port), onTestFinished)
      const text = async (path) => (await fetch(url + path, {headers: {accept: 'text/html'}})).text()
      await eventually(async () => expect(await text('')).toMatch(wrapped))
      await text('tides/')
      await eventually(() => expect(printed()).toContain(`${site.source}: `))

      const {page, problems, boxes} = await visit(browser, url, onTestFinished)
      await eventually(async () => expect(await boxes()).toEqual(plain.home))
      const [name, source] = Object.entries(site.files).find(([, content]) => content.includes('the warden'))
      project.write({[name]: source.replace('the warden', 'the pilot')})
      await page.locator('li > p', {hasText: 'Pay the pilot'}).waitFor()
      expect(problems).toEqual([])
    })

  if (site.dev && site.isHydrated)
    test('the dev server says that it checks nothing', async () => {
      const printed = create(recipe(site.recipe)).start(site.dev(await freePort()), onTestFinished)
      await eventually(() => expect(printed()).toMatch(/no page was seen: .*prerender/))
    })
})
