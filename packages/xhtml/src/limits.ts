const mebibyte = 1024 * 1024

export const limits = {
  documentBytes: 64 * mebibyte,
  nesting: 512,
  entityExpansion: mebibyte,
} as const

export const limitReasons = {
  documentBytes: 'The document is larger than the limit of 64 MiB',
  nesting: 'Elements are nested deeper than the limit of 512 levels',
  entityExpansion: 'Entities expand to more than the limit of 1 MiB',
} as const satisfies Record<keyof typeof limits, string>
