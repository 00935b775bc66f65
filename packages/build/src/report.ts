import type {BuildResult} from 'rehype-xhtml-patterns/bundler'

export const pluginName = 'xhtml-patterns'

/** The console is one, and so are the loggers of Vite and Astro. */
export interface Logger {
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}

type Shown = Pick<BuildResult, 'condensed' | 'summary'> & Partial<Pick<BuildResult, 'notices' | 'fixes'>>

/** For a logger that does not say who is speaking. */
export function prefixed(logger: Logger): Logger {
  const to = (level: keyof Logger) => (message: string) => logger[level](`${pluginName}: ${message}`)
  return {info: to('info'), warn: to('warn'), error: to('error')}
}

/** For a dev server, which goes on after an error. */
export function showFindings({condensed, summary, notices = [], fixes = []}: Shown, logger: Logger): void {
  for (const notice of notices) logger.warn(notice)
  for (const fix of fixes) logger.info(fix)
  for (const {text, isError} of condensed) logger[isError ? 'error' : 'warn'](text)
  if (summary) logger.info(summary)
}

/** For a build: logs the warnings and the summary, and throws the errors. */
export function report(result: Shown, logger: Logger): void {
  const {summary, notices, fixes} = result
  showFindings({summary, notices, fixes, condensed: result.condensed.filter(({isError}) => !isError)}, logger)
  const errors = result.condensed.filter(({isError}) => isError).map(({text}) => `${pluginName}: ${text}`)
  if (errors.length === 0) return
  const error = new Error(errors.join('\n'))
  // The fault is in the site, so our call stack would only bury it.
  error.stack = ''
  throw error
}
