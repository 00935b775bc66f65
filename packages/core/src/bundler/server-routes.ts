import {redirectedRoutes} from '../rules/link-target/routes.ts'
import type {LinkTargetOptions} from '../rules/link-target/targets.ts'
import type {RuleSettings} from '../run/types.ts'
import {bytesOf} from './bytes.ts'
import type {BuildFile} from './types.ts'

/** The user's settings, with the routes that the generator and a `_redirects` file know of. */
export function withRoutes(
  settings: RuleSettings | undefined,
  routes: readonly string[],
  files: readonly BuildFile[],
): RuleSettings | undefined {
  const redirects = files.find(({path}) => path === '_redirects')
  const known = [
    ...routes,
    ...(redirects ? redirectedRoutes(new TextDecoder().decode(bytesOf(redirects))) : []),
  ]
  if (known.length === 0) return settings
  const setting = settings?.['link-target'] ?? 'warn'
  const [level, options = {}] = typeof setting === 'string' ? [setting] : setting
  const own: Partial<LinkTargetOptions> = options
  return {...settings, 'link-target': [level, {...own, routes: [...(own.routes ?? []), ...known]}]}
}
