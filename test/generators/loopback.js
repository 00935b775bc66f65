// Preloaded into dev servers. Eleventy's has no option for its host, and would listen on every interface.
import {Server} from 'node:net'

const {listen} = Server.prototype
Server.prototype.listen = function (options, ...rest) {
  return listen.call(this, options?.port ? {host: '127.0.0.1', ...options} : options, ...rest)
}
