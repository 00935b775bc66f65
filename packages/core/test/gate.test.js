import {describe, expect, test} from 'vitest'
import {inPackage} from './package.js'
import {page, run} from './run.js'

const head = '<title>Fog</title><link href="a.css" rel="stylesheet"/>'
const styled = (body, css) => ({'one.xhtml': page(`<section id="one">${body}</section>`, head), 'a.css': css})
const fixWith = (id, files, options) => run(files, {only: [id], fix: 'unsafe', preset: '1.9', ...options})

const rows = '<tr><td>Oil</td></tr><tr><td>Tar</td></tr>'
const card = '<p>A</p><p class="card">B <b>C</b></p>'
const total = (attributes) =>
  `<table><tbody ${attributes}><tr><td>Oil</td><td>3</td></tr><tr><td>Total</td><td>3</td></tr></tbody></table>`
const headed = '<table><thead><tr><th>Port</th></tr></thead></table>'

describe('a fix that would change the look is withheld', () => {
  test.each([
    [
      'stripes',
      'table-tbody',
      `<table><caption>A</caption>${rows}</table>`,
      'tr:nth-child(odd){color:red}',
      'color',
    ],
    [
      'a first row',
      'table-tbody',
      `<table><caption>A</caption>${rows}</table>`,
      'tr:first-child{color:red}',
      'color',
    ],
    ['a state', 'table-tbody', `<table>${rows}</table>`, 'tbody tr:hover{color:red}', 'color'],
    ['print', 'table-tbody', `<table>${rows}</table>`, '@media print{table > tr{color:red}}', 'color'],
    ['a holder', 'table-tbody', `<table>${rows}</table>`, 'section:has(tbody){color:red}', 'color'],
    [
      'an id that CSS hides',
      'section-id',
      '<section><h2>Notes</h2></section>',
      '#notes{display:none}',
      'display',
    ],
    [
      'a rule for links in paragraphs',
      'block-child',
      '<ul><li><a href="#one">A</a></li></ul>',
      'p a{color:red}',
      'color',
    ],
    ['a nested rule', 'no-single-use-class', card, '.card{b{color:blue}} #one p b{color:green}', 'color'],
    [
      'an invalid winner',
      'no-single-use-class',
      card,
      '.card{padding-top:9em} #one p{padding-top:0} #one p:last-child{padding-top:2 em}',
      'padding-top',
    ],
    [
      'a prefixed alias',
      'no-single-use-class',
      card,
      '.card{-webkit-margin-before:9em} #one p{margin-top:1px}',
      'margin-top',
    ],
    [
      'a shorthand',
      'no-single-use-class',
      card,
      '.card{font-kerning:none} #one p{font:1em serif}',
      'font-kerning',
    ],
    ['a tag in capitals', 'no-single-use-class', card, 'P.card{color:red}', 'color'],
    ['quotation marks', 'lang-highest', '<p><q xml:lang="de">Guten Tag</q></p>', '', 'quotes'],
    [
      'a far sibling',
      'lang-highest',
      '<p><span xml:lang="fr">Oui</span></p><hr/><hr/><p>B</p>',
      'p:lang(fr) ~ p{color:red}',
      'color',
    ],
    ['an attribute that aligns', 'table-tfoot', total('align="right"'), '', 'text-align'],
    ['a style attribute', 'table-tfoot', total('style="background:yellow"'), '', 'background'],
    ['a heading cell', 'css-text-align', headed, 'table{text-align:left}', 'text-align'],
    [
      'text from right to left',
      'css-text-align',
      '<p style="direction:rtl">A</p>',
      'p{text-align:left}',
      'text-align',
    ],
  ])('%s', async (_, id, body, css, property) => {
    const book = styled(body, css)
    const {files, messages} = await fixWith(id, book)
    expect(files).toEqual(book)
    expect(messages.map(({reason}) => reason)).toEqual([
      expect.stringContaining(`would change the computed \`${property}\``),
    ])
  })

  test.each([
    ['a scope', 'no-single-use-class', `<div>${card}</div>`, '@scope (div){.card{color:red}}'],
    [
      'an attribute that a scope tests',
      'section-id',
      '<section><h2>Ice</h2></section>',
      '@scope (section[id]){h2{color:red}}',
    ],
    [
      'a value that a first line would override',
      'no-single-use-class',
      '<p class="x">A <b class="card">B</b></p><p class="x">C</p>',
      'p::first-line{color:red} p{color:blue} .card{color:inherit} .x b{color:blue}',
    ],
    [
      'a class that a reading system adds',
      'no-single-use-class',
      card,
      '.card{float:left} .x-ebookmaker .card{float:none}',
    ],
    [
      'a counter',
      'division-section',
      '<h2>A</h2><h3>B</h3><p>b</p><h3>C</h3><p>c</p>',
      'h3{counter-increment:n} h3::before{content:counter(n)}',
    ],
    [
      'a float that a margin would take along',
      'division-section',
      '<h2>A</h2><p>a</p><h3>B</h3><p>b</p><h3>C</h3><p>c</p>',
      'h3{float:left} p{margin:3em 0 0}',
    ],
    [
      'a direction, which `all` spares',
      'block-child',
      '<ul><li>Oil.</li></ul>',
      'p{direction:rtl;all:unset}',
    ],
    ['an item as narrow as its marker', 'block-child', '<ol><li>1</li></ol>', 'section{display:flex}'],
    ['an item of thin letters', 'block-child', '<ol><li>illi</li></ol>', 'section{display:flex}'],
    ['a floated item', 'block-child', '<ol><li>Ropes</li></ol>', 'li{float:left}'],
    [
      'a hanging item that shrinks',
      'block-child',
      '<ol><li>Ropes</li></ol>',
      'ol{float:left;text-indent:-2em}',
    ],
    ['an item that is all hidden', 'block-child', '<ul><li><b>Oil</b></li></ul>', 'b{display:none}'],
    ['an item that may leave its line', 'block-child', '<ul><li><b>Oil</b></li></ul>', 'b:hover{float:left}'],
    [
      'a first line of another height',
      'block-child',
      '<ul><li>Oil</li></ul>',
      'ul::first-line{line-height:1}',
    ],
    ['the target', 'element-id', '<h2 id="x">A</h2><p><a href="#x">a</a></p>', ':target{color:red}'],
  ])('%s', async (_, id, body, css) => {
    const book = styled(body, css)
    const {files, messages} = await fixWith(id, book, {preset: '1.0'})
    expect(files).toEqual(book)
    expect(messages[0].reason).toContain('not fixed')
  })
})

test('`text-wrap: pretty` keeps no white space, so new markup is indented', async () => {
  const book = styled(
    '\n<table>\n\t<tr><td>Tar</td></tr>\n</table>',
    'body{text-wrap:pretty} table{display:inline-block}',
  )
  expect((await fixWith('table-tbody', book)).files['one.xhtml']).toContain('<tbody>\n\t\t<tr>')
})

test('a reset for print that sets every element to initial values withholds nothing', async () => {
  const reset =
    '@media print{*{background:transparent!important;color:black!important;box-shadow:none!important;text-shadow:none!important;filter:none!important;-ms-filter:none!important}}'
  const {files} = await fixWith('table-tbody', styled(`<table>${rows}</table>`, reset))
  expect(files['one.xhtml']).toContain(`<tbody>${rows}</tbody>`)
})

test('an emptied anchor stays where a list marker stands on its line', async () => {
  const {files} = await fixWith('no-unused-id', styled('<ul><li><p><a id="x"/></p></li></ul>', ''))
  expect(files['one.xhtml']).toContain('<p><a/></p>')
})

describe('new paragraphs keep their look', () => {
  const list = '<ul><li>Oil</li><li>Tar</li></ul>'

  test('with one rule for the book', async () => {
    const book = {...styled(list + list, 'p{ text-indent: 1em }\n'), 'two.xhtml': page(list, head)}
    const {files} = await fixWith('block-child', book, {fix: true})
    expect(files['a.css']).toBe('p{ text-indent: 1em }\nli > p{ margin: 0; text-indent: inherit; }\n')
    expect(files['two.xhtml']).toContain('<li><p>Oil</p></li>')
  })

  test('against a stronger rule', async () => {
    const {files} = await fixWith('block-child', styled(list, '#one p{ margin: 1em }\n'))
    expect(files['a.css']).toContain('li > p{ margin: 0 !important; }')
  })

  test('against a scoped rule that is as strong', async () => {
    const {files} = await fixWith('block-child', styled(list, '@scope (section){ li p{ color: red } }\n'))
    expect(files['a.css']).toContain('color: inherit !important')
  })

  test('without reaching the paragraphs that an item had', async () => {
    const {files} = await fixWith(
      'block-child',
      styled(`${list}<ol><li><p>A</p><p>B</p></li></ol>`, 'b{ top: 0 }\n'),
    )
    expect(files['a.css']).toContain('li > p:only-child{ margin: 0; }')
  })

  test('where the CSS is hidden in a comment', async () => {
    const book = {
      'a.html': page(
        '<ul><li><b>Oil</b></li></ul>',
        '<title>A</title><style><!-- li > b{color:red} --></style>',
      ),
    }
    const {files} = await fixWith('block-child', book)
    expect(files['a.html']).toContain('li > p > b{color: red;}')
  })

  test('except in a Standard Ebooks source, which is known by its layout and not by its metadata', async () => {
    const css = 'p{ text-indent: 1em }\n'
    const metadata = '<meta>https://standardebooks.org</meta>'
    const linked = page(list, '<title>Fog</title><link href="../css/local.css" rel="stylesheet"/>')
    const source = inPackage({'text/one.xhtml': linked, 'css/core.css': '', 'css/local.css': css}, {metadata})
    const {files} = await fixWith('block-child', source)
    expect(files['text/one.xhtml']).toContain('<li><p>Oil</p></li>')
    expect(files['css/local.css']).toBe(css)

    const copy = inPackage(styled(list, css), {metadata})
    expect((await fixWith('block-child', copy)).files['a.css']).toContain('li > p{ margin: 0;')
  })
})

describe('an id stays if something unknown holds its name', () => {
  const target = '<p id="zz">A</p><p id="idle">B</p>'
  test.each([
    ['JSON in a data attribute', styled(`<a data-app-amzn-magnify='{"targetId":"zz"}'>C</a>${target}`, '')],
    ['an unknown attribute', styled(`<b opens="zz">C</b>${target}`, '')],
    ['a frame’s source', styled(`<iframe srcdoc="&lt;a href='one.xhtml#zz'>C&lt;/a>"/>${target}`, '')],
    ['attr()', styled(target, 'p:first-child::before{content:attr(id)}')],
    ['a CSS string', styled(target, 'p::after{content:target-counter("#zz",page)}')],
    ['a broken link', {...styled(target, ''), 'two.xhtml': page('<a href="#zz">C</a>')}],
    ['a doubled fragment', styled(`<a href="#zz#zz">C</a>${target}`, '')],
    ['a fragment in another case', styled(`<a href="#ZZ">C</a>${target}`, '')],
    ['a fragment whose `#` is encoded', styled(`<a href="one.xhtml%23zz">C</a>${target}`, '')],
    ['a link to text in it', styled(`<a href="#zz:~:text=A">C</a>${target}`, '')],
    [
      'a link under xml:base',
      {
        ...styled(target, ''),
        'in/two.xhtml': page(
          '<p xml:base="../"><a href="one.xhtml#zz">C</a></p><p id="zz"><a href="#zz">D</a></p>',
        ),
      },
    ],
    ['captions in the manifest', inPackage({...styled(target, ''), 'a.vtt': 'WEBVTT\n\nzz\n'})],
    [
      'a page template',
      inPackage({...styled(target, ''), 'a.xpgt': '<template><rule selector="#zz"/></template>'}),
    ],
    [
      'an NCX whose page has no extension',
      inPackage({
        chapter: page(target),
        'toc.ncx': '<ncx><navMap><content src="chapter#zz"/></navMap></ncx>',
      }),
    ],
    [
      'a stylesheet named by an instruction',
      {'one.xhtml': `<?xml-stylesheet href = "a.css"?>${page(target)}`, 'a.css': '#zz{color:red}'},
    ],
    ['quirks mode', {'one.html': `<title>A</title><style>#ZZ{color:red}</style>${target}`}],
  ])('%s', async (_, book) => {
    const {files} = await fixWith('no-unused-id', book)
    const text = Object.values(files).find((content) => content.includes('>A</p>'))
    expect(text).toContain('<p id="zz">A</p><p>B</p>')
  })

  test('Kobo’s spans', async () => {
    const book = styled(
      '<div id="book-columns"><p><span class="koboSpan" id="kobo.1.1">A.</span></p></div>',
      '',
    )
    const {files, messages} = await run(book, {fix: 'unsafe'})
    expect([files, messages]).toEqual([book, []])
  })
})

describe('a class stays', () => {
  test('for a reading system’s pop-up notes', async () => {
    const notes = styled(
      '<p><a class="noteref">1</a><a class="duokan-footnote">2</a></p><aside class="footnote"/>',
      '',
    )
    expect(await fixWith('no-unstyled-class', notes)).toMatchObject({files: notes, messages: []})
  })

  test.each(['', '<p class="signed">B</p>'])(
    'with the rule that it is a slip for, beside %j',
    async (other) => {
      const slipped = styled(`<h2>Fog</h2><p class="singed">A</p>${other}`, '.signed{color:red}')
      expect((await run(slipped, {fix: 'unsafe'})).files).toEqual(slipped)
    },
  )

  test('but not for being one number away from a styled one', async () => {
    const numbered = styled('<p class="calibre7 calibre_1">A</p>', '.calibre1{color:red}')
    expect((await fixWith('no-unstyled-class', numbered)).files['one.xhtml']).toContain('<p>A</p>')
  })

  const book = styled('<p class="lit">A</p>', '.lit{color:red}')
  test.each([
    ['for a media overlay', inPackage(book, {metadata: '<meta property="media:active-class">lit</meta>'})],
    [
      'for an SVG document',
      {
        ...book,
        'a.svg':
          '<?xml-stylesheet href="a.css"?><svg xmlns="http://www.w3.org/2000/svg"><text class="lit">B</text></svg>',
      },
    ],
  ])('%s', async (_, files) => {
    expect((await fixWith('no-single-use-class', book)).files).not.toEqual(book)
    expect(await fixWith('no-single-use-class', files)).toMatchObject({files, messages: []})
  })
})

test.each([
  ['notes', '<a href="#n">1</a><p id="n">A</p><a href="#n">1</a><p id="n">B</p>', true],
  [
    'gradients',
    '<svg><g id="n"/><rect fill="url(#n)"/></svg><svg><g id="n"/><rect fill="url(#n)"/></svg>',
    false,
  ],
])('repeated %s are not renamed while several references name them', async (_, body, fatal) => {
  const book = {'a.html': `<!doctype html><title>A</title>${body}`}
  const {files, messages} = await fixWith('unique-id', book, {preset: 'site'})
  expect(files).toEqual(book)
  expect(messages).toMatchObject([{fatal, reason: expect.stringContaining('2 references name the id')}])
})

describe('on a site', () => {
  const site = (script, body = '<ul><li>Go <button>on</button></li></ul>') => ({
    'a.html': `<!doctype html><title>A</title>${body}<script src="a.js"></script>`,
    'a.js': script,
  })
  test.each([
    ['a script’s selector', site("document.querySelector('li > button').click()"), 'a script'],
    ['a script that walks the page', site('button.parentNode.remove()'), 'by their place'],
    [
      'a policy against new styles',
      site(
        '',
        '<meta http-equiv="Content-Security-Policy" content="default-src \'self\'"><ul><li>Go</li></ul>',
      ),
      'Content Security Policy',
    ],
    ['CSS in a script', site('add(`li > button{color:red}`)'), '`color`'],
    [
      'hydration',
      site('', '<ul><li>Go</li></ul><script>__sveltekit_a = {}</script>'),
      'use the rehype plugin on the Markdown',
    ],
  ])('%s holds a fix back', async (_, book, why) => {
    const {files, messages} = await run(book, {only: ['block-child']})
    expect(files).toEqual(book)
    expect(messages[0].reason).toContain(why)
  })

  test('a harmless script does not', async () => {
    expect((await run(site('console.log(1)'), {only: ['block-child']})).messages).toEqual([])
  })

  test('a stray XHTML page does not make a book', async () => {
    const html = '<!doctype html><title>Home | Tides</title><h1>Welcome</h1>'
    const {preset, files} = await run({'index.html': html, 'old.xhtml': page('<p>A</p>')})
    expect([preset, files['index.html']]).toEqual(['site', html])
  })
})
