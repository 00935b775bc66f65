import type {InputFile} from '../run/types.ts'

export function bytesOf({value}: InputFile): Uint8Array {
  if (typeof value === 'string') return new TextEncoder().encode(value)
  return typeof value === 'function' ? value() : value
}

/** One character for each byte, so that ASCII can be found and replaced whatever the encoding around it. */
export function toByteString(bytes: Uint8Array): string {
  const step = 8192
  let text = ''
  for (let start = 0; start < bytes.length; start += step)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + step))
  return text
}

export function fromByteString(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index))
}
