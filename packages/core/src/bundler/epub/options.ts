import {OptionError} from '../../base/errors.ts'
import {describeUnknown} from '../../base/suggest.ts'
import {whyInvalid} from '../../language/tags.ts'

const names = ['fileName', 'title', 'author', 'language', 'pages']
const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== ''

export function checkEpubOption(given: unknown): void {
  if (given === undefined || typeof given === 'boolean') return
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new OptionError("The option `epub` must be an object, such as `{title: 'Tides', language: 'en'}`")
  for (const [name, value] of Object.entries(given)) {
    if (!names.includes(name)) throw new OptionError(`In \`epub\`: ${describeUnknown('option', name, names)}`)
    if (value === undefined) continue
    const refuse = (expected: string): never => {
      throw new OptionError(
        `The option \`epub.${name}\` must be ${expected}, not \`${JSON.stringify(value)}\``,
      )
    }
    if (name === 'pages') {
      const globs = [value].flat()
      if (globs.length === 0 || !globs.every(isText)) refuse('a list of paths or globs')
    } else if (!isText(value)) refuse('a text')
    else if (name === 'language' && whyInvalid(value)) refuse('a language tag, such as `en` or `pt-BR`')
    else if (name === 'fileName' && !/^(?![/\\])(?!.*\.\.[/\\]).+\.epub$/i.test(value))
      refuse('a path in the output that ends in `.epub`')
  }
}
