# How the operator is told of a terminal: `what` it is, and what to do to bring it `up` or `down`.
# The first pattern that fits a name holds.
format: 1

terms:
  "НИФП":
    what: {en: "reset, station А", ru: "восстановление, ст. А"}
  "ЧИФП":
    what: {en: "reset, station Б", ru: "восстановление, ст. Б"}
  "ЧДС*К":
    what: {en: "consent, station Б", ru: "дача согласия, ст. Б"}
  "НДС*К":
    what: {en: "consent, station А", ru: "дача согласия, ст. А"}
  "[НЧ]О[ДС][СО]*":
    what: {en: cancelling of consent, ru: отмена согласия}
  "[НЧ]ОХК":
    what: {en: the work train's button, ru: кнопка хозяйственного поезда}
  "ЧО*С":
    what: {en: "exit signal, station А", ru: "выходной светофор, ст. А"}
    up: {en: open it, ru: откройте его}
    down: {en: close it, ru: закройте его}
  "НО*С":
    what: {en: "exit signal, station Б", ru: "выходной светофор, ст. Б"}
    up: {en: open it, ru: откройте его}
    down: {en: close it, ru: закройте его}
  "[НЧ]ЖХ":
    what: {en: the work train's key staff, ru: ключ-жезл хозяйственного поезда}
    up: {en: take it out, ru: изымите его}
    down: {en: put it back, ru: верните его}
  "[НЧ]ЖТ":
    what: {en: the banking engine's key staff, ru: ключ-жезл толкача}
    up: {en: take it out, ru: изымите его}
    down: {en: put it back, ru: верните его}
  "[НЧ]ФП":
    what: {en: the interlocking's report of arrival, ru: фиксация прибытия от ЭЦ}
    up: {en: give it, ru: подайте её}
    down: {en: take it away, ru: снимите её}
  "[НЧ]ВХ":
    what: {en: home signal, ru: входной светофор}
    up: {en: open it, ru: откройте его}
    down: {en: close it, ru: закройте его}
  "[НЧ][ИС]П":
    what: {en: track circuit, ru: рельсовая цепь}
    up: {en: shunt it, ru: наложите шунт}
    down: {en: take the shunt off, ru: снимите шунт}
  "[НЧ]П":
    what: {en: track circuit, ru: рельсовая цепь}
    up: {en: shunt it, ru: наложите шунт}
    down: {en: take the shunt off, ru: снимите шунт}
  "[12]БП":
    what: {en: track circuit, ru: рельсовая цепь}
    up: {en: shunt it, ru: наложите шунт}
    down: {en: take the shunt off, ru: снимите шунт}
  "[НЧ]КП.Б":
    what: {en: white lamp КП, ru: белая лампа КП}
  "[НЧ]КП.К":
    what: {en: red lamp КП, ru: красная лампа КП}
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
