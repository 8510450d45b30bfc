- id: verset
  name: verset lint
  description: Finds broken and misleading version constraints in manifests.
  entry: verset lint
  language: rust
  files: (^|/)(package\.json|Cargo\.toml|Chart\.yaml|requirements\.yaml|library\.properties)$
  exclude: (^|/)(node_modules|target)/
