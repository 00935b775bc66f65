import {characterEntities} from 'character-entities'
import type {Element} from 'hast'
import {writtenNameAt} from '../start-tag.ts'

export interface XmlFailure {
  /** The parser's own words. */
  message: string
  text: string
  /** Where the last complete token ended, and where the parser stopped. */
  from: number
  to: number
  /** The innermost open element. */
  open: Element | undefined
}

/** The parser often stops well past a fault and says little; this names the cause and its offset. */
export function explainXmlError({message, text, from, to, open}: XmlFailure): {
  reason: string
  offset: number
} {
  const token = text.slice(from, to)
  const bareAmpersand = /^<[!?]/.test(token) ? -1 : token.search(/&(?![^\s&<;"']+;)/)
  if (bareAmpersand >= 0) return {reason: 'A bare `&` must be written `&amp;`', offset: from + bareAmpersand}

  if (message.startsWith('undefined entity')) {
    const offset = text.lastIndexOf('&', to - 1)
    const name = text.slice(offset + 1, to - 1)
    const code = Object.hasOwn(characterEntities, name) && characterEntities[name]?.codePointAt(0)
    const advice = code ? ` without an XHTML 1 doctype; write the character itself or \`&#${code};\`` : ''
    return {reason: `The entity \`&${name};\` is not defined${advice}`, offset}
  }

  const start = open?.position?.start
  const opened = start && `\`<${writtenNameAt(text, start.offset ?? 0)}>\` on line ${start.line}`
  if (opened && message.startsWith('unexpected close tag')) {
    return {reason: `Found \`${token.replace(/\s+/g, '')}\` while ${opened} is still open`, offset: from}
  }
  if (opened && message.startsWith('unclosed tag')) {
    const within = /^<(!--|!\[CDATA\[|\?)/.exec(token)?.[0]
    return within
      ? {reason: `This \`${within}\` is never closed`, offset: from}
      : {reason: `The file ends while ${opened} is still open`, offset: to}
  }
  const reason = message.charAt(0).toUpperCase() + message.slice(1).replace(/\.$/, '')
  return {reason: reason.replace(/\s+/g, ' ').slice(0, 200), offset: Math.max(from, to - 1)}
}
