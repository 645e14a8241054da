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
          files: ["**/market/*.go", "**/risk/*.go", "**/controller/*.go", "**/internal/policy/*.go", "!$test"]
          allow: [basiskeeper/controller, basiskeeper/market, basiskeeper/risk, cmp, errors, fmt, iter, math, slices, sort, strconv, strings, time]
        machines:
          list-mode: strict
          files: ["**/internal/core/{command,machine,facts,tx,trade,transfer,books,fund,costs,profit}/*.go", "!$test"]
          # Without the $, an entry would also allow every path that begins with it.
          allow:
            - basiskeeper/controller$
            - basiskeeper/internal/core/command$
            - basiskeeper/internal/core/facts$
            - basiskeeper/internal/core/journal$
            - basiskeeper/internal/core/machine$
            - basiskeeper/internal/core/transfer$
            - basiskeeper/internal/core/tx$
            - basiskeeper/internal/policy$
            - basiskeeper/market$
            - basiskeeper/risk$
            - cmp$
            - errors$
            - fmt$
            - iter$
            - maps$
            - math$
            - slices$
            - strconv$
            - strings$
            - time$
        engine:
          files: ["**/internal/core/engine/*.go", "!$test"]
          deny:
            - { pkg: net, desc: only the lanes do I/O }
            - { pkg: os, desc: only the lanes do I/O }
            - { pkg: basiskeeper/internal/adapters, desc: the engine knows a venue only as a port }
            - { pkg: basiskeeper/venues, desc: the engine knows a venue only as a port }
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^time\.(Now|Since|Until|Sleep|After|AfterFunc|Tick|NewTimer|NewTicker)$
          msg: take the time from a clock.Clock, so that tests and the demo can own it
        - pattern: ^journal\.(Journal|Open\w*)(\.\w+)?$
          msg: a machine leaves its records in the turn, and never touches the journal
  exclusions:
    generated: strict
    presets: [std-error-handling]
    rules:
      - linters: [forbidigo]
        path-except: ^(market|risk|controller|internal/(core|policy|research/backtest|adapters/paper))/
      - linters: [forbidigo]
        text: never touches the journal
        path-except: ^internal/core/(command|machine|facts|tx|trade|transfer|books|fund|costs|profit)/
      - linters: [forbidigo]
        path: _test\.go$

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [basiskeeper]
