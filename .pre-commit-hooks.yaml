- id: cfg-check
  name: check grammars
  description: Fails on a syntax error or on an example that the grammar gets wrong.
  entry: cfg-lsp check --only-grammars
  language: python
  files: \.p?cfg$
- id: cfg-fmt
  name: format grammars
  description: Aligns the arrows and evens out the spaces.
  entry: cfg-lsp fmt --only-grammars
  language: python
  files: \.p?cfg$
