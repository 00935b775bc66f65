#!/usr/bin/env node
import {setFlagsFromString} from 'node:v8'

// A run is too short for the optimiser's inlining to pay back its cost; without it a book takes a tenth less time.
setFlagsFromString('--no-turbo-inlining')
// A book's trees all stay alive, so a young generation that grows slowly only copies them more often.
setFlagsFromString('--semi-space-growth-factor=16')
// Nearly every pattern runs more than once, and would be compiled twice.
setFlagsFromString('--no-regexp-tier-up')

// Loaded only now, so that the flags apply to loading too.
const {main} = await import('../dist/main.js')
process.exitCode = await main(process.argv.slice(2))
