import type {Nodes} from 'hast'
import type {Node as CssNode} from 'postcss'
import type {Page} from './page.ts'
import type {Stylesheet} from './stylesheet.ts'

/** A node of a page or stylesheet, with its file. */
export type Subject = {page: Page; node: Nodes} | {sheet: Stylesheet; node: CssNode}
