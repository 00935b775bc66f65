// Goes through a book as an editor would, and prints the longest task that blocked the page at each step.
import path from 'node:path'
import {launchChromium} from '../../../test/support/chromium.js'
import {servePlayground} from './serve.js'

const [book, fileName] = process.argv.slice(2)
if (!book || !fileName) {
  console.error('Usage: npm run --prefix apps/playground measure -- BOOK NAME-OF-ITS-LONGEST-PAGE')
  process.exit(2)
}

const server = await servePlayground()
const browser = await launchChromium()
const page = await browser.newPage({viewport: {width: 1280, height: 800}})
page.setDefaultTimeout(300_000)
const button = (name) => page.getByRole('button', {name})
const settled = () => page.waitForFunction(() => !document.querySelector('.progress'))

/** Chromium's trace has each task's CPU time too, which other work on the machine does not stretch. */
async function measure(step, act) {
  await browser.startTracing(page, {categories: ['toplevel', '__metadata']})
  const start = performance.now()
  await act()
  await settled()
  const seconds = (performance.now() - start) / 1000
  await page.waitForTimeout(1000)
  const {traceEvents} = JSON.parse(await browser.stopTracing())
  const threads = traceEvents
    .filter(({args}) => args?.name === 'CrRendererMain')
    .map(({pid, tid}) => `${pid} ${tid}`)
  const tasks = traceEvents.filter(
    ({name, pid, tid}) => name.endsWith('RunTask') && threads.includes(`${pid} ${tid}`),
  )
  if (tasks.length === 0) throw new Error('The trace holds no task of the page')
  const longest = (key) => Math.round(tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000)
  console.log(`| ${step} | ${seconds.toFixed(1)} s | ${longest('dur')} ms | ${longest('tdur')} ms |`)
}

try {
  await page.goto(server.address)
  console.log('| Step | Takes | Longest task | Most CPU in a task |\n| --- | --- | --- | --- |')
  await measure('Open it, to the account', async () => {
    const input = page.locator(
      `.start input${/\.epub$/.test(book) ? ':not([webkitdirectory])' : '[webkitdirectory]'}[type=file]`,
    )
    await input.setInputFiles(path.resolve(process.env.INIT_CWD ?? '', book))
    await page.locator('#account').waitFor()
  })
  await measure('Choose “Clean up”', () => page.getByRole('radio', {name: /^Clean up/}).check())
  const group = page.locator('.list details', {has: page.locator('summary', {hasText: fileName})})
  const fixable = group.locator('.finding', {hasText: /fix$/})
  await measure(`List the findings in ${fileName}`, async () => {
    await group.evaluate((details) => Object.assign(details, {open: true}).open)
    await group.locator('.finding').first().waitFor()
    while ((await fixable.count()) === 0) await group.locator('.turn', {hasText: 'more'}).click()
  })
  await measure('Choose a fixable one', async () => {
    await fixable.last().click()
    await page.locator('.detail .look:not([hidden])').waitFor()
  })
  await measure('Leave it out', () => page.getByLabel('This fix').check())
  await measure('Compare that page’s look', async () => {
    await button('Compare the pages').click()
    const file = page.getByLabel('File', {exact: true})
    await file.selectOption(await file.locator('option', {hasText: fileName}).getAttribute('value'))
  })
  await measure('Compare its markup', () => button('As markup').click())
  await button('Done').click()
  await measure('Review languages, and answer one', async () => {
    await button('Review languages').click()
    await button('Accept').click()
    await button('Done').click()
    await page.getByRole('dialog').waitFor({state: 'hidden'})
  })
  await measure('Download', () =>
    Promise.all([page.waitForEvent('download'), button('Download the fixed').click()]),
  )
} finally {
  await browser.close()
  await server.close()
}
