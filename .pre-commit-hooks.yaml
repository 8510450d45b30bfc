- id: verset
  name: verset lint
  description: Finds broken, misleading and conflicting version constraints in manifests.
  entry: verset lint --force-exclude
  language: rust
  # Warnings exit with 0, and pre-commit would hide them.
  verbose: true
  # One process reads a workspace and its lock file once.
  require_serial: true
  files: |
    (?x)(^|/)(
      package\.json | pnpm-workspace\.yaml | Cargo\.toml | Chart\.yaml | requirements\.yaml | library\.properties
      | pyproject\.toml | requirements[^/]*\.(txt|in) | [^/]*[-_]requirements\.txt | requirements/[^/]*\.txt
      | composer\.json | pom\.xml | [^/]*\.(csproj|fsproj|vbproj|props|targets) | Gemfile | gems\.rb | [^/]*\.gemspec
    )$
  exclude: (^|/)(node_modules|target)/
