# How the operator is told of a terminal: `what` it is, and what to do to bring it `up` or `down`.
# The first pattern that fits a name holds.
format: 1

terms:
  "НИВК":
    what: {en: "reset, station А", ru: "восстановление, ст. А"}
  "ЧИВК":
    what: {en: "reset, station Б", ru: "восстановление, ст. Б"}
  "*СРП*.КОД":
    what: {en: the unit's error code, ru: код ошибки прибора}
  "*СРП*.1":
    what: {en: "ЧИСЛО ОСЕЙ, КАНАЛ 1", ru: "ЧИСЛО ОСЕЙ, КАНАЛ 1"}
  "*СРП*.2":
    what: {en: "ЧИСЛО ОСЕЙ, КАНАЛ 2", ru: "ЧИСЛО ОСЕЙ, КАНАЛ 2"}
  "U-*СРП":
    what: {en: the unit's supply terminals, ru: клеммы питания прибора}
  "ЛИНИЯ":
    what: {en: data line, ru: линия связи}
    up: {en: part it, ru: разорвите её}
    down: {en: join it again, ru: восстановите её}
