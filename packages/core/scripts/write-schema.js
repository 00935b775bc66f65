// Writes the JSON Schema of the configuration file from the compiled rules.
import {writeFileSync} from 'node:fs'
import {presetNames} from '../dist/engine/options.js'
import {ruleManuals} from '../dist/manual/index.js'
import {rules} from '../dist/rules/registry.js'

const strings = {type: 'array', items: {type: 'string'}}
const glob = {type: 'string', minLength: 1}
const globs = (description) => ({description, anyOf: [glob, {type: 'array', items: glob}]})
const closed = (properties) => ({type: 'object', properties, additionalProperties: false})
const level = {$ref: '#/definitions/level'}

/** An option has the type of its default, or else the one that the rule declares. */
function optionSchema(rule, name, fallback) {
  if (Array.isArray(fallback)) return {...strings, default: fallback}
  if (typeof fallback !== 'object')
    return {type: rule.optionTypes?.[name] ?? typeof fallback, default: fallback}
  // What an entry check accepts is only known when it runs.
  return {type: 'object', additionalProperties: rule.entryChecks?.[name] ? true : {type: 'string'}}
}

function ruleSchema({id, summary}) {
  const rule = rules.find((one) => one.id === id)
  const options = Object.entries(rule.defaults ?? {}).map(([name, fallback]) => [
    name,
    optionSchema(rule, name, fallback),
  ])
  const items = [level, closed(Object.fromEntries(options))]
  return {description: summary, anyOf: [level, {type: 'array', items, minItems: 1, additionalItems: false}]}
}

const settings = {
  preset: {description: 'The set of rules. By default it is chosen from the markup.', enum: presetNames},
  rules: {$ref: '#/definitions/rules'},
  fix: {
    description:
      'Which fixes to apply: none, the safe ones, the unsafe ones too, or those that change the package too.',
    enum: [false, true, 'unsafe', 'restructure'],
  },
  leaveOut: {
    description: 'The command: single findings to neither fix nor report, as the playground saves them.',
    type: 'array',
    items: {
      type: 'object',
      required: ['ruleId', 'path', 'line', 'column'],
      properties: {
        ruleId: {enum: ruleManuals.map(({id}) => id)},
        path: {type: 'string'},
        line: {type: 'integer'},
        column: {type: 'integer'},
        reason: {type: 'string'},
      },
    },
  },
  rebuild: {
    description: 'The command: how `--rebuild` sets the book.',
    type: 'object',
    additionalProperties: false,
    properties: {
      stylesheet: {
        description: 'A CSS file to use in place of ours, by its path from this file.',
        type: 'string',
      },
      headings: {
        description: 'By the words of a line: its depth in the outline, or false if it is no heading.',
        type: 'object',
        additionalProperties: {enum: [false, 1, 2, 3, 4, 5]},
      },
      looks: {
        description: 'By a look, as the account describes it: a role, a class name, or "body".',
        type: 'object',
        additionalProperties: {type: 'string', pattern: '^[a-z][a-z0-9]*(-[a-z0-9]+)*$'},
      },
      title: {description: 'As --title.', type: 'string'},
      author: {description: 'As --author.', type: 'string'},
      language: {description: 'As --language.', type: 'string'},
    },
  },
  epub: {
    description: 'Vite and Webpack: pack the pages as a book.',
    anyOf: [
      {type: 'boolean'},
      closed({
        fileName: {description: 'In the output; by default book.epub.', type: 'string', pattern: '\\.epub$'},
        title: {type: 'string', minLength: 1},
        author: {type: 'string', minLength: 1},
        language: {type: 'string', minLength: 1},
        pages: globs('The pages in the output, in reading order.'),
      }),
    ],
  },
  failOnError: {
    description: 'Build plugins: whether an error that remains fails the build.',
    type: 'boolean',
  },
  listFixes: {description: 'Build plugins: whether to log each fix.', type: 'boolean'},
  include: globs('Build plugins: the paths in the output to report on and fix.'),
  exclude: globs('Build plugins: the paths in the output to leave alone.'),
}

const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'xhtml-patterns configuration',
  ...closed({
    $schema: {type: 'string'},
    ...settings,
    settings: closed(settings),
    plugins: {
      description: 'The command: rehype plugins to run first.',
      anyOf: [{type: 'array'}, {type: 'object'}],
    },
  }),
  definitions: {
    level: {enum: ['off', 'warn', 'error']},
    rules: closed(Object.fromEntries(ruleManuals.map((manual) => [manual.id, ruleSchema(manual)]))),
  },
}

writeFileSync(new URL('../dist/schema.json', import.meta.url), `${JSON.stringify(schema, undefined, 2)}\n`)
