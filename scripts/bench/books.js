import {rmSync} from 'node:fs'
import path from 'node:path'
import {readFolder, writeFolder} from '../../test/support/files.js'
import {beside, cli, measure, print} from './measure.js'

/** Gives a wrong name to every id that is not a section's, and makes the links follow. */
export function scrambleIds(files) {
  const pages = Object.keys(files).filter((name) => /html?$/i.test(name))
  const tags = pages.flatMap((name) => [
    ...files[name].toString('latin1').matchAll(/<(?!section|article|nav)\w+[^<>]* id="([^"]+)"/g),
  ])
  const names = new Map(tags.map(([, id], index) => [id, `x${index}`]))
  const scramble = (text) =>
    text.replace(/( id="| href="[^":#]*#)([^"]+)/g, (_, before, id) => before + (names.get(id) ?? id))
  return {
    ...files,
    ...Object.fromEntries(
      pages.map((name) => [name, Buffer.from(scramble(files[name].toString('latin1')), 'latin1')]),
    ),
  }
}

/** Fixing changes its input, so each run gets a fresh copy. */
export function fixing(name, files, folder) {
  const prepare = () => {
    rmSync(folder, {recursive: true, force: true})
    writeFolder(folder, files)
  }
  return {name, prepare, args: [cli, folder, '--fix', '--unsafe']}
}

export const isPage = (name) => /\.x?html?$/i.test(name)

/** Parses and serialises each page with rehype, and runs no rule. */
export function roundTrip(book) {
  const paths = Object.keys(readFolder(book))
    .filter(isPage)
    .map((name) => path.join(book, name))
  return {name: 'rehype round trip, no rules', args: [beside('baselines.js'), 'rehype', ...paths]}
}

export function compareOnBook(book, scratch, runs) {
  const files = readFolder(book)
  const pages = Object.keys(files).filter(isPage)
  const paths = pages.map((name) => path.join(book, name))
  const size = pages.reduce((total, name) => total + files[name].length, 0)
  const contenders = [
    roundTrip(book),
    {name: 'XML tokenising', args: [beside('baselines.js'), 'xml', ...paths]},
    // Its default preset takes minutes on a long file of endnotes.
    {
      name: 'html-validate, standard preset',
      args: [beside('../../node_modules/html-validate/bin/html-validate.mjs'), '--preset=standard', ...paths],
    },
    {name: 'xhtml-patterns', args: [cli, book]},
    fixing('--fix --unsafe, ids scrambled', scrambleIds(files), path.join(scratch, 'book')),
  ]
  print(
    `${path.basename(book)}: ${pages.length} pages, ${(size / 1e6).toFixed(1)} MB`,
    measure(contenders, runs),
  )
}

/** Needs Linux's `taskset`. */
export function compareCores(books, runs) {
  const on = (name, cores) => ({name, wrapper: ['taskset', '--cpu-list', cores], args: [cli, ...books]})
  print('All books in one run', measure([on('one core', '0'), on('two cores', '0,1')], runs))
}
