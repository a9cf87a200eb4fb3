# How the operator is told of a terminal: `what` it is, and what to do to bring it `up` or `down`.
# The first pattern that fits a name holds.
format: 1

terms:
  "ЛЗП":
    what: {en: "reset, from the station", ru: "восстановление, со станции"}
