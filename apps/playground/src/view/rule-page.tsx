import {toJsxRuntime} from 'hast-util-to-jsx-runtime'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmTableFromMarkdown} from 'mdast-util-gfm-table'
import {toHast} from 'mdast-util-to-hast'
import {gfmTable} from 'micromark-extension-gfm-table'
import type {ComponentChildren, JSX} from 'preact'
import {useMemo} from 'preact/hooks'
import {Fragment, jsx, jsxs} from 'preact/jsx-runtime'

/** The rule's page from the manual, without its title, and with its examples folded away. */
export function RulePage({markdown}: {markdown: string}): JSX.Element {
  const [about, examples] = useMemo(
    () =>
      markdown
        .replace(/^# .*/, '')
        .split(/^## Examples$/m)
        .map(draw),
    [markdown],
  )
  return (
    <section class="rule-page">
      <h3>Why this rule exists</h3>
      {about}
      {examples && (
        <details>
          <summary>Examples</summary>
          {examples}
        </details>
      )}
    </section>
  )
}

/** A page of the manual links to files of the project, which are not published with the playground. */
function Link({href, children}: {href?: unknown; children?: ComponentChildren}): JSX.Element {
  if (typeof href !== 'string' || !href.startsWith('https:')) return <>{children}</>
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  )
}

function draw(markdown: string): JSX.Element {
  const tree = fromMarkdown(markdown, {extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()]})
  return toJsxRuntime(toHast(tree), {
    Fragment,
    jsx,
    jsxs,
    components: {h3: 'h4', a: Link},
    elementAttributeNameCase: 'html',
  })
}
