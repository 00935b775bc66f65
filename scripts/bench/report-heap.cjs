// Loaded into the language server, to say on request how much of its heap is alive.
process.on('message', () => {
  globalThis.gc()
  process.send(process.memoryUsage().heapUsed)
})
