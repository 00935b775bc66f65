import {OptionError} from '../base/errors.ts'
import {describeUnknown} from '../base/suggest.ts'
import {isTakenName, lookRoles} from './roles.ts'
import {usableTag} from './source/metadata.ts'
import type {RebuildOptions} from './types.ts'

const names = ['title', 'author', 'language', 'stylesheet', 'headings', 'looks', 'now', 'onProgress']
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Why this cannot answer a look, if it cannot. */
export function whyNoAnswer(answer: string): string | undefined {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(answer))
    return 'A name is in lower case, with hyphens between its words'
  return isTakenName(answer) ? `The stylesheet has another use for \`${answer}\`` : undefined
}

/** Throws an `OptionError` that names the wrong option. */
export function validateRebuildOptions(
  options: unknown,
  allowed: readonly string[] = names,
): asserts options is RebuildOptions {
  if (!isRecord(options)) throw new OptionError('The options of a rebuild must be an object')
  for (const [name, value] of Object.entries(options)) {
    if (!allowed.includes(name)) throw new OptionError(describeUnknown('option of a rebuild', name, allowed))
    const isText = /^(title|author|language|stylesheet)$/.test(name)
    if (
      value !== undefined &&
      isText &&
      (typeof value !== 'string' || (!value.trim() && name !== 'stylesheet'))
    )
      throw new OptionError(`The option \`${name}\` must be some text`)
    if (value !== undefined && /^(headings|looks)$/.test(name) && !isRecord(value))
      throw new OptionError(`The option \`${name}\` must be an object`)
  }
  const {language, headings = {}, looks = {}} = options as RebuildOptions
  if (language !== undefined && !usableTag(language))
    throw new OptionError(`\`${language}\` is no language tag; expected one such as \`en\` or \`pt-BR\``)
  for (const [text, depth] of Object.entries(headings))
    if (depth !== false && !(Number.isInteger(depth) && depth >= 1 && depth <= 5))
      throw new OptionError(`In \`headings\`, \`${text}\` must have a depth from 1 to 5, or \`false\``)
  for (const [look, answer] of Object.entries(looks)) {
    const why = typeof answer === 'string' ? whyNoAnswer(answer) : 'It is no text'
    if (why)
      throw new OptionError(
        `In \`looks\`, \`${look}\` must have a class name or one of ${lookRoles.join(', ')}. ${why}`,
      )
  }
}
