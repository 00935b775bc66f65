export const pluginName = 'xhtml-patterns'
