# How the operator is told of a terminal: `what` it is, and what to do to bring it `up` or `down`.
# The first pattern that fits a name holds. Any other is a plain button, fault or lamp.
format: 1

terms:
  # МПАБ and УКП СО-У.
  "НИФП":
    what: {en: "reset, station А", ru: "восстановление, ст. А"}
  "ЧИФП":
    what: {en: "reset, station Б", ru: "восстановление, ст. Б"}
  "НИВК":
    what: {en: "reset, station А", ru: "восстановление, ст. А"}
  "ЧИВК":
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
  "*РЦ-[НЧ]":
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
  "*.ОТ-ИСТОЧНИКА":
    up: {en: change it over to the bench's DC supply, ru: переключите на стендовый источник}
    down: {en: change it back to its own supply, ru: верните на штатное питание}
  "ЛИНИЯ":
    what: {en: data line, ru: линия связи}
    up: {en: part it, ru: разорвите её}
    down: {en: join it again, ru: восстановите её}

  # АППС and МАПС.
  "ИВПК":
    what: {en: "reset, at the station", ru: "восстановление, на станции"}
  "ЛЗП":
    what: {en: "reset, from the station", ru: "восстановление, со станции"}
  "ЗАКРЫТИЕ":
    what: {en: keeper's panel, ru: щиток дежурного}
  "ЗАГРАЖДЕНИЕ":
    what: {en: keeper's panel, ru: щиток дежурного}
  "ПОДДЕРЖАНИЕ":
    what: {en: keeper's panel, ru: щиток дежурного}
  "УВМП[ОР].ОБРЫВ":
    what: {en: its circuit breaker, ru: его автоматический выключатель}
    up: {en: switch it off, ru: отключите его}
    down: {en: switch it on, ru: включите его}
  "УМПС.ОБРЫВ":
    what: {en: its circuit breaker, ru: его автоматический выключатель}
    up: {en: switch it off, ru: отключите его}
    down: {en: switch it on, ru: включите его}
  "УЗ*.ТС":
    what: {en: vehicle sensor, ru: датчик транспортного средства}
    up: {en: cover it, ru: перекройте его}
    down: {en: uncover it, ru: освободите его}
  "*.ЗАКЛИНЕН":
    up: {en: hold it where it is, ru: застопорите его}
    down: {en: let it move, ru: освободите его}

  # A module on the workshop's bench.
  "*.КОМ[0-9]*":
    up: {en: command it on from the master, ru: включите командой с ведущего}
    down: {en: command it off from the master, ru: выключите командой с ведущего}
  "КСК.ВХ*":
    up: {en: close the input's circuit, ru: замкните цепь входа}
    down: {en: open the input's circuit, ru: разомкните цепь входа}
  "КСК.ЧТ*":
    what: {en: as the master reads it, ru: по данным ведущего}
  "МДВ-Б.ДТ*":
    what: {en: as the master reads it, ru: по данным ведущего}
  "МДВ-Б.ТОК*":
    up: {en: pass a load current through the sensor, ru: пропустите ток нагрузки через датчик}
    down: {en: stop the current, ru: снимите ток}
  "*.А[0-6]":
    what: {en: address strap, ru: адресная перемычка}
    up: {en: put it on УР1, ru: поставьте на УР1}
    down: {en: put it on УР0, ru: поставьте на УР0}
  "КСК.ШЛЕЙФ":
    up: {en: put 240 Ω in each input's circuit, ru: включите 240 Ом в цепь каждого входа}
    down: {en: take the resistors out, ru: уберите резисторы}
  "УВИР-01.R*":
    up:
      en: load each output with this many ohms
      ru: нагрузите каждый выход этим сопротивлением, в омах
    down: {en: put the 1000 Ω loads back, ru: верните нагрузки 1000 Ом}
  "УВИР-01.24В":
    up: {en: set the outputs for 24 V, ru: настройте выходы на 24 В}
    down: {en: set the outputs for 12 V, ru: настройте выходы на 12 В}

  # Faults in any wiring.
  "*.RS485-?":
    up: {en: part this channel, ru: разорвите этот канал}
    down: {en: join it again, ru: восстановите его}
  "*.ОБРЫВ*":
    up: {en: open this circuit, ru: разомкните эту цепь}
    down: {en: close it again, ru: восстановите цепь}
  "*.ПОДПИТКА":
    up: {en: feed it from another source, ru: подайте на него постороннее питание}
    down: {en: take that source off, ru: снимите постороннее питание}
  "*.СНЯТ":
    up: {en: take the sensor off the rail, ru: снимите датчик с рельса}
    down: {en: put the sensor back, ru: поставьте датчик на место}
  "*.ПЕРЕКРЕСТ":
    up: {en: swap the pairs of its two zones, ru: поменяйте местами пары его зон}
    down: {en: swap them back, ru: верните пары на место}
  "*.БЕЗ-ПИТАНИЯ":
    up: {en: take its supply off, ru: снимите с него питание}
    down: {en: restore its supply, ru: восстановите питание}
