const byExtension: Record<string, string | undefined> = {
  avif: 'image/avif',
  css: 'text/css',
  gif: 'image/gif',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  js: 'application/javascript',
  m4a: 'audio/mp4',
  mp3: 'audio/mpeg',
  mp4: 'video/mp4',
  ncx: 'application/x-dtbncx+xml',
  ogg: 'audio/ogg',
  otf: 'font/otf',
  png: 'image/png',
  svg: 'image/svg+xml',
  ttf: 'font/ttf',
  vtt: 'text/vtt',
  webm: 'video/webm',
  webp: 'image/webp',
  woff: 'font/woff',
  woff2: 'font/woff2',
  xhtml: 'application/xhtml+xml',
}

export const mediaTypeOf = (path: string): string | undefined =>
  byExtension[/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '']

export const extensionFor = (mediaType: string): string | undefined =>
  Object.keys(byExtension).findLast((extension) => byExtension[extension] === mediaType)
