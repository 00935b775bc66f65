import type {JSX} from 'preact'
import type {FixLevel, PresetName} from 'rehype-xhtml-patterns'

export const presetLabels: Record<PresetName, string> = {
  '1.9': 'Today’s manual (1.9)',
  '1.0': '2020 manual (1.0)',
  site: 'Web pages (site)',
}

export const levelLabels: Record<FixLevel, string> = {
  safe: 'Safe fixes',
  unsafe: 'Clean up',
  restructure: 'Restructure',
}

const plurals = new Intl.PluralRules('en')
const numbers = new Intl.NumberFormat('en')

export function counted(amount: number, noun: string, plural = `${noun}s`): string {
  return `${numbers.format(amount)} ${plurals.select(amount) === 'one' ? noun : plural}`
}

/** Pasted markup has a path with no stem. */
export function pathLabel(path: string): string {
  return /^\.x?html$/.test(path) ? 'Pasted markup' : path
}

export function fileLabel(path: string): string {
  return pathLabel(path).replace(/^.*\//s, '')
}

/** Sets what is between backticks as code. A message quotes the book, so it is never read as Markdown. */
export function Wording({text}: {text: string}): JSX.Element {
  return (
    <>{text.split('`').map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}</>
  )
}
