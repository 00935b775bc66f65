// A Word file with no title: three chapters, a line that only looks like a heading, and warnings in a look of their own.
import {strToU8, zipSync} from 'fflate'

const paragraph = (text, block = '', run = '') =>
  `<w:p><w:pPr>${block}</w:pPr><w:r><w:rPr><w:lang w:val="en-GB"/>${run}</w:rPr><w:t>${text}</w:t></w:r></w:p>`
const heading = (text) =>
  paragraph(text, '<w:jc w:val="center"/><w:outlineLvl w:val="0"/>', '<w:b/><w:sz w:val="40"/>')
const warning = (text) => paragraph(text, '<w:jc w:val="center"/>', '<w:b/>')
const prose = (day, count) =>
  Array.from({length: count}, (_, index) =>
    paragraph(
      `On day ${day}, at bell ${index + 1}, the tide came in over the sands, and we who had been waiting for it went down to the boat and put out.`,
    ),
  ).join('')

const body = [
  [
    heading('Chapter 1'),
    prose(1, 3),
    warning('Never set out on a rising tide, whatever they say.'),
    prose(2, 3),
  ],
  [
    heading('Chapter 2'),
    prose(3, 80),
    paragraph('The Wreck'),
    prose(4, 3),
    warning('Go round whatever shines, and do not stop.'),
    prose(5, 2),
  ],
  [heading('Chapter 3'), prose(6, 3), heading('Keep Out'), prose(7, 3)],
]
  .flat()
  .join('')

const relation = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument'

export const warningLook = 'centred, bold'
export const manuscript = zipSync({
  '_rels/.rels': strToU8(
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Type="${relation}" Target="word/document.xml"/></Relationships>`,
  ),
  'word/document.xml': strToU8(
    `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`,
  ),
})
