// Runs the page's worker code without a browser, so that many sets of choices are quick to try.

import {listPhrases} from 'rehype-xhtml-patterns/review'
import {expect, test} from 'vitest'
import {noChoices} from '../src/choices/choices.ts'
import {toggleFinding} from '../src/choices/left-out.ts'
import {askAboutClasses} from '../src/worker/class-questions.ts'
import {openBook} from '../src/worker/open-book.ts'
import {outlineOf} from '../src/worker/outline.ts'
import {planOf} from '../src/worker/plan.ts'
import {rebuildingOf} from '../src/worker/rebuilding.ts'
import {reportOf} from '../src/worker/report.ts'
import {checkOptions, Runs} from '../src/worker/runs.ts'
import {manuscript} from './manuscript.js'

// Every browser has it, but Node 20 does not.
Map.groupBy ??= (items, keyOf) => {
  const groups = new Map()
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item])
  return groups
}

const seeds = Array.from({length: Number(process.env.SEEDS ?? 3)}, (_, index) => index + 1)
const quiet = () => {}
const runs = new Runs(await openBook({kind: 'example', name: 'converted-book'}))

function randomness(seed) {
  let state = seed * 7919
  const next = () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
  return {
    one: (items) => items[Math.floor(next() * items.length)],
    some: (items, share) => items.filter(() => next() < share),
  }
}

const markupOf = (files) =>
  files
    .filter(({path}) => /html$/.test(path) && !/(nav|toc)\.xhtml$/.test(path))
    .map(({value}) => new TextDecoder().decode(value))
    .join('')
const headingsIn = (markup) =>
  [...markup.matchAll(/<h\d[^>]*>(.*?)<\/h\d>/gs)].map(([, inner]) => inner.replace(/<[^>]*>/g, ''))
const hasClass = (markup, name) => new RegExp(`class="([^"]* )?${name}[ "]`).test(markup)

async function randomChoices(level, {one, some}) {
  const choices = noChoices(level)
  const {findings} = reportOf(await runs.run(checkOptions(choices), quiet))
  const omitted = some(
    findings.filter(({fix, ruleId}) => fix && !ruleId.startsWith('title-')),
    0.08,
  )
  const questions = [...(await askAboutClasses(runs, {...choices, level: 'unsafe'}, quiet)).values()]
  const answerFor = ({elements}) =>
    one([false, {name: 'verse'}, {name: 'motto'}, ...some(elements, 0.3).map((element) => ({element}))])
  const lines = await outlineOf(runs, {...choices, level: 'unsafe'}, quiet)
  return {
    omitted,
    choices: {
      ...choices,
      leftOut: omitted.reduce(
        (leftOut, finding) => toggleFinding(leftOut, finding, findings),
        choices.leftOut,
      ),
      classes: Object.fromEntries(questions.map(({question}) => [question.name, answerFor(question)])),
      terms: Object.fromEntries(
        (await listPhrases(runs.book.inputs)).map(({term}) => [term, one(['fr', 'la', false])]),
      ),
      refusedHeadings: some(
        lines.map(({text}) => text),
        0.2,
      ),
    },
  }
}

test.each(['safe', 'unsafe', 'restructure'].flatMap((level) => seeds.map((seed) => [level, seed])))(
  'at the level %s, each choice of seed %i is in the download, or the page says why not',
  async (level, seed) => {
    const {choices, omitted} = await randomChoices(level, randomness(seed))
    const {unmet} = await planOf(runs, choices, quiet)
    const files = runs.inputsAfter(await runs.fix(choices, quiet))
    const markup = markupOf(files)
    const isExplained = (key) => unmet.some((one) => one.key === key && one.why)

    for (const [name, answer] of Object.entries(choices.classes)) {
      if (!answer || isExplained(name)) continue
      if (answer.name)
        expect([hasClass(markup, name), hasClass(markup, answer.name)], name).toEqual([false, true])
      else expect(markup, name).toMatch(new RegExp(`<${answer.element}[ >]`))
    }
    for (const [term, tag] of Object.entries(choices.terms))
      if (!isExplained(term))
        expect(new RegExp(`lang="(\\w+)"[^>]*>(?:<[^>]*>)*${term}`).exec(markup)?.[1] ?? false).toBe(tag)

    const lines = await outlineOf(runs, choices, quiet)
    const headings = lines.filter(({origin}) => origin !== 'refused')
    expect(headings.map(({text}) => text).sort()).toEqual(headingsIn(markup).sort())
    for (const {text, origin} of headings)
      if (choices.refusedHeadings.includes(text)) expect(origin).toBe('class')

    const left = reportOf(await runs.runOn(files, checkOptions(choices), quiet)).findings
    for (const {ruleId, path, line, reason} of omitted) {
      if (isExplained(`\`${ruleId}\` in \`${path}\`, line ${line}`)) continue
      const id = /\bid (?:of .*? is )?`([^`]+)`/.exec(reason)?.[1]
      if (id) expect(markup).toContain(`id="${id}"`)
      else expect(left.map((finding) => finding.ruleId)).toContain(ruleId)
    }
  },
)

test.each(seeds)(
  'in a rebuild, each answer of seed %i is in the download, or the page says why not',
  async (seed) => {
    const {one, some} = randomness(seed)
    const runs = new Runs(
      await openBook({kind: 'files', files: [{path: 'log.docx', file: new File([manuscript], 'log.docx')}]}),
    )
    const {account} = await rebuildingOf(runs, {title: 'The Log'}, quiet)
    const lines = [
      ...account.outline.flatMap(({heading}) => heading ?? []),
      ...account.otherLines.map(({text}) => text),
    ]
    const marks = {
      blockquote: '<blockquote',
      aside: '<aside',
      ul: '<ul',
      figcaption: '<figcaption',
      hr: '<hr',
      motto: 'class="motto"',
    }
    const answers = {
      title: 'The Log',
      headings: Object.fromEntries(some(lines, 0.5).map((text) => [text, one([false, 1, 2, 3])])),
      looks: Object.fromEntries(account.looks.map(({look}) => [look, one(Object.keys(marks))])),
    }
    const {unmet} = await rebuildingOf(runs, answers, quiet)
    const markup = markupOf((await runs.rebuild(answers, quiet)).files)
    const wasFollowed = ([key]) => !unmet.some((other) => other.key === key)

    expect(account.looks).not.toEqual([])
    for (const [, answer] of Object.entries(answers.looks).filter(wasFollowed))
      expect(markup).toContain(marks[answer])
    for (const [text, depth] of Object.entries(answers.headings).filter(wasFollowed))
      expect(
        headingsIn(markup).some((heading) => heading && text.startsWith(heading)),
        text,
      ).toBe(depth !== false)
  },
)
