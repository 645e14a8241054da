version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - forbidigo
    - misspell
    - nilerr
    - nolintlint
    - unconvert
    - usestdlibvars
  settings:
    depguard:
      rules:
        pure:
          list-mode: strict
          files: ["**/market/*.go", "**/risk/*.go", "**/controller/*.go", "!$test"]
          allow: [basiskeeper/market, basiskeeper/risk, cmp, errors, fmt, iter, math, slices, sort, strconv, strings, time]
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^time\.(Now|Since|Until|Sleep|After|AfterFunc|Tick|NewTimer|NewTicker)$
          msg: take the time from a clock.Clock, so that tests and the demo can own it
  exclusions:
    generated: strict
    presets: [std-error-handling]
    rules:
      - linters: [forbidigo]
        path-except: ^(market|risk|controller|internal/(core|execution|research/backtest|adapters/paper))/
      - linters: [forbidigo]
        path: _test\.go$

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [basiskeeper]
