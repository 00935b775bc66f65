import type {OutgoingHttpHeaders, ServerResponse} from 'node:http'

/** Holds back a successful HTML response until it is complete, and sends what `change` makes of it. */
export function interceptPage(response: ServerResponse, change: (html: Buffer) => Promise<Uint8Array>): void {
  const {writeHead, write, end} = response
  // Astro gives all its headers to `writeHead`. Files that Vite serves may not, and are let through either way.
  response.writeHead = function (this: ServerResponse, ...args: [number, OutgoingHttpHeaders?]) {
    this.writeHead = writeHead
    const [status, {'content-length': _, ...headers} = {}] = args
    const type = String(headers['content-type'])
    if (status !== 200 || !type.startsWith('text/html') || headers['content-encoding'])
      return Reflect.apply(writeHead, this, args)

    const chunks: Uint8Array[] = []
    const keep = (chunk: unknown): boolean => {
      if (typeof chunk === 'string' || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk))
      return true
    }
    this.write = keep
    this.end = (chunk?: unknown) => {
      keep(chunk)
      Object.assign(this, {write, end})
      void change(Buffer.concat(chunks)).then(
        (page) => this.headersSent || this.writeHead(status, headers).end(page),
      )
      return this
    }
    return this
  } as ServerResponse['writeHead']
}
