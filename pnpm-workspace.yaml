packages:
  - packages/*
  - apps/*
# They sign and publish an extension, which packing it does not need.
ignoredBuiltDependencies:
  - "@vscode/vsce-sign"
  - keytar
