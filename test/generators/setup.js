import {installGenerators} from './install.js'

export default async function setup({provide}) {
  const {home, remove} = await installGenerators()
  provide('home', home)
  return remove
}
