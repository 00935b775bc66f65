// Where the files of a rebuilt book lie.
export const packagePath = 'epub/content.opf'
export const navigationPath = 'epub/toc.xhtml'
export const ncxPath = 'epub/toc.ncx'
export const stylesheetPath = 'epub/css/style.css'
export const pagePathOf = (name: string): string => `epub/text/${name}.xhtml`
