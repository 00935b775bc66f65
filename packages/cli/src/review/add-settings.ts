// Adds entries to the options of rules in the text of a configuration, and leaves the rest of it as it is.
// The package's main file is UMD, which cannot be bundled.
import {applyEdits, findNodeAtLocation, type Node, parseTree} from 'jsonc-parser/lib/esm/main.js'
import {displayPath} from 'xhtml-patterns-build/books'
import {isAlias, isCollection, parseDocument} from 'yaml'
import type {ConfigurationFile} from '../configuration.ts'
import {CliError} from '../errors.ts'

/** Entries for an option that is an object, or items for one that is a list. Its owner is a rule, or `rebuild`. */
export type Addition = readonly [
  rule: string,
  option: string,
  entries: Readonly<Record<string, unknown>> | readonly string[],
]

type Path = (string | number)[]

function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], data)
}

/** Where the rule's setting stands or will stand. `rules` at the top hides that under `settings`. */
function settingPath(data: unknown, field: string | undefined, rule: string): Path {
  const top = field === undefined ? [] : [field]
  const own = rule === 'rebuild' ? [rule] : ['rules', rule]
  const isNested =
    valueAt(data, [...top, ...own.slice(0, 1)]) === undefined &&
    valueAt(data, [...top, 'settings']) !== undefined
  return [...top, ...(isNested ? ['settings'] : []), ...own]
}

/** What to set where, so that all that is there already stays. */
function changesFor(
  data: unknown,
  field: string | undefined,
  [rule, option, entries]: Addition,
): [Path, unknown][] {
  const setting = settingPath(data, field, rule)
  const now = valueAt(data, setting)
  const isRule = rule !== 'rebuild'
  if (isRule ? Array.isArray(now) && now.length > 1 : now) {
    const path = [...setting, ...(isRule ? [1] : []), option]
    const old = valueAt(data, path)
    if (Array.isArray(old)) return [[path, old.concat(entries)]]
    return old ? Object.entries(entries).map(([key, value]) => [[...path, key], value]) : [[path, entries]]
  }
  const options = {[option]: entries}
  let [path, value]: [Path, unknown] = [setting, isRule ? [[now ?? 'warn'].flat()[0], options] : options]
  while (path.length > 1 && !valueAt(data, path.slice(0, -1)))
    [path, value] = [path.slice(0, -1), {[path.at(-1) ?? '']: value}]
  return [[path, value]]
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? ''
}

/** Not the library's `modify`, which lays out the lines around its edit anew. */
function setInJson(text: string, path: Path, value: unknown, unit: string, lineEnd: string): string {
  const tree = parseTree(text) as Node
  const print = (indent: string): string =>
    JSON.stringify(value, undefined, unit).replaceAll('\n', lineEnd + indent)
  const old = findNodeAtLocation(tree, path)
  if (old)
    return applyEdits(text, [
      {offset: old.offset, length: old.length, content: print(indentAt(text, old.offset))},
    ])

  const parent = findNodeAtLocation(tree, path.slice(0, -1)) as Node
  const last = parent.children?.at(-1)
  const outer = indentAt(text, parent.offset)
  const isOnOwnLine = last && text.lastIndexOf('\n', last.offset) > parent.offset
  const indent = isOnOwnLine ? indentAt(text, last.offset) : outer + unit
  const entry = `${lineEnd}${indent}${JSON.stringify(path.at(-1))}: ${print(indent)}`
  const edit = last
    ? {offset: last.offset + last.length, length: 0, content: `,${entry}`}
    : {offset: parent.offset, length: parent.length, content: `{${entry}${lineEnd}${outer}}`}
  return applyEdits(text, [edit])
}

export function addSetting(original: string, {file, field}: ConfigurationFile, addition: Addition): string {
  const lineEnd = original.includes('\r\n') ? '\r\n' : '\n'
  const unit = /^[ \t]+(?=[^\s#])/m.exec(original)?.[0] ?? '  '
  if (!/\.ya?ml$/.test(file)) {
    const text = original.trim() === '' ? '{}\n' : original
    const changes = changesFor(JSON.parse(text.replace(/^\ufeff/, '')), field, addition)
    return changes.reduce((edited, [path, value]) => setInJson(edited, path, value, unit, lineEnd), text)
  }
  const document = parseDocument(original)
  for (const [path, value] of changesFor(document.toJS(), field, addition)) {
    const above = path.slice(1).map((_, index) => document.getIn(path.slice(0, index + 1)))
    if (above.some((node) => isAlias(node) || !isCollection(node)))
      throw new CliError(
        `${displayPath(file)}: \`--review\` cannot add to rules that come from a YAML alias; write them out`,
      )
    document.setIn(path, document.createNode(value))
  }
  const style = {
    indent: unit.length,
    indentSeq: !/^( *)\S.*:\r?\n\1- /m.test(original),
    flowCollectionPadding: /[[{] \S/.test(original),
    lineWidth: 0,
  }
  return document.toString(style).replace(/\r?\n/g, lineEnd)
}
