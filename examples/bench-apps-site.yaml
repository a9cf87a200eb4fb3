# Commissioning a single-track АППС with barriers on site: four inputs, and all else by hand.
format: 1
name: АППС on site

instruments:
  io: {driver: modbus, url: "tcp://192.0.2.10:502", input_lag: 2 ms}

signals:
  А1Л: {instrument: io, input: 0}
  А2Л: {instrument: io, input: 1}
  ВЭМ: {instrument: io, input: 2}
  М: {instrument: io, input: 3}

operator:
  works: [ИВПК, ЗАКРЫТИЕ, "УВМП?.РИВ", УМПС.РИВ, "УВМП?.ОБРЫВ", "ПС1?"]
  reads: ["Б?Л", "Ш?.ВЕРХ", "Ш?.ГОР", "АИ[12]", ОТКРЫТ, ЗАКРЫТ, СО, "НЕИСПРАВНОСТЬ.?"]
