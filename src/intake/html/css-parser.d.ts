/** The parser alone: the package's main entry also brings the grammar of every property. */
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}
