// The parser alone: the package's main entry also loads the grammar of every property.
declare module 'css-tree/parser' {
  import {parse} from 'css-tree'
  export default parse
}
