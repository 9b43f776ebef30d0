root: true
extends: eslint:recommended
env: {browser: true, es2017: true}
parserOptions: {ecmaVersion: 2019, ecmaFeatures: {impliedStrict: true}}
rules:
  eqeqeq: error
  max-len: [error, 100]
  no-eval: error
  no-shadow: error
  no-var: error
  prefer-const: error
  quotes: [error, single]
  semi: error
  # Names must stay text.
  no-restricted-properties:
    - error
    - {property: innerHTML}
    - {property: outerHTML}
    - {property: insertAdjacentHTML}
    - {object: document, property: write}
