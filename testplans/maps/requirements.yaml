# The crossing as trains work it. requirements-faults.yaml has the faults, the reset and the supply.
format: 1

groups:
  odd-unit: [{"": no track2}, {Н: track2}]  # the prefix of the first track's unit
  either-unit: [Н, Ч]
  stretch: [Ч, Н, П]  # the even and the odd approach, and the crossing zone
  flasher: [ММ, М1]

limits:
  notice-time:
    max: 2 s
    title:
      en: From the first wheel, or the station's notice, until the relays drop
      ru: От первой оси или извещения со станции до выключения реле

signals:
  # A train that comes towards the road (Ч, Н), and one in its zone (П), within 150 m of it (Б) or
  # anywhere between the outer points (В).
  <odd-unit>МАПС.ОСИ-П: &zone {axles: [СП7, СП5], order: even, zeroed_by: [ЛЗП], refusable: true}
  <odd-unit>МАПС.ОСИ-Ч: {<<: *zone, axles: [СП11, СП7], inbound: true}
  <odd-unit>МАПС.ОСИ-Н: {<<: *zone, axles: [СП1, СП5], order: odd, inbound: true}
  <odd-unit>МАПС.ОСИ-Б: {<<: *zone, axles: [СП9, СП3], needs: white_light}
  <odd-unit>МАПС.ОСИ-В: {<<: *zone, axles: [СП11, СП1]}
  ЧМАПС.ОСИ-П: {<<: *zone, axles: [СП6, СП8], needs: track2}
  ЧМАПС.ОСИ-Ч: {<<: *zone, axles: [СП2, СП6], inbound: true, needs: track2}
  ЧМАПС.ОСИ-Н: {<<: *zone, axles: [СП12, СП8], order: odd, inbound: true, needs: track2}
  ЧМАПС.ОСИ-Б: {<<: *zone, axles: [СП4, СП10], needs: [white_light, track2]}
  ЧМАПС.ОСИ-В: {<<: *zone, axles: [СП2, СП12], needs: track2}

  # The red lights are bridged over the change from one lamp to the other, the white over a flash.
  ОГНИ-<signal>: {any: [<signal>1Л, <signal>2Л], bridge: 200 ms}
  БЕЛЫЕ: {any: [АБЛ, ББЛ], optional: [ББЛ], bridge: 1.2 s, needs: white_light}
  # The relay pulses, or the road is open and it need not.
  <flasher>-ИЛИ-ОТКРЫТ: {any: [<flasher>, ПВ1], bridge: 1.5 s}

  # What the rules have to allow for.
  НЕТ-АВАРИИ: {any: [кПП, кПО], bridge: 500 ms}
  ОТКАЗ-ОГНЕЙ-<signal>:
    kind: fault
    # Without М1 the lamps hang on ММ alone, which rests while the unit is out of work (4.3.11).
    any: &lamp-faults [<signal><two>Л.ОБРЫВ, АКБ.РАЗРЯД, М1.ОБРЫВ]
    optional: *lamp-faults
  ОТКАЗ-ЗВОНКА:
    kind: fault
    any: &bell-faults [ЗВОНОК.ОБРЫВ, АКБ.РАЗРЯД]
    optional: *bell-faults

requirements:
  - id: MAPS-CLOSE
    title:
      en: A train at up to 360 km/h drops МВ1 and МВ2 within 2 s, and they stay down for it
      ru: Поезд на скорости до 360 км/ч выключает МВ1 и МВ2 не позже чем за 2 с и до своего прохода
    document: &manual 424232-04-ТР
    clause: 2.3.2.11, 4.1.3, 4.3.7
    limit: {max: 2 s}
    rules:
      - invariant: {when: <prefix>МАПС.ОСИ-<stretch> up, then: <prefix>МВ<output> down}
        if_wired: true
        guards:
          - unless: <prefix>МВ<output>.ПОДПИТКА up
            because: &held-up {en: the bench holds the relay up, ru: реле удерживается стендом}
    assumes:
      - en: The 2 s of 4.1.3 run from the first wheel, and take in ПВ1 and ПВ2
        ru: 2 с по 4.1.3 считаются от первой оси и включают выключение ПВ1 и ПВ2

  - id: MAPS-OPEN
    title:
      en: МВ1 and МВ2 come up once the last axle is out of the crossing zone, and no sooner
      ru: МВ1 и МВ2 включаются после выхода последней оси из зоны переезда, и не раньше
    document: *manual
    clause: 2.3.2.11, 4.3.7
    assumes:
      - en: A train that backs out of its approach leaves all sections free
        ru: После ухода поезда с участка извещения назад все участки свободны

  - id: MAPS-LIGHTS
    title:
      en: Either of МВ1 and МВ2 lights the red lamps of both signals, and ПВ1 rings the bells
      ru: Любое из реле МВ1 и МВ2 включает красные огни обоих светофоров, а ПВ1 — звонки
    document: *manual
    clause: 4.1.3, 4.4.4, 4.4.6, 4.4.8
    limit: {max: 2 s}
    rules:
      - invariant: {when: МВ<output> down, then: ПВ<output> down}
        needs: no track2
        if_wired: true
      - invariant: {when: ПВ<two> down, then: ОГНИ-<signal> up}
        if_wired: true
        guards:
          - unless: ОТКАЗ-ОГНЕЙ-<signal> up
            because:
              en: the signal may be unable to light
              ru: светофор может быть не в состоянии гореть
          - &emergency
            unless: НЕТ-АВАРИИ down
            because:
              en: the crossing reports the loss of its lamps or of all supply, sheet 23
              ru: переезд сообщает об отказе ламп или полной потере питания, лист 23
      - invariant: {when: ПВ1 down, then: ЗВОНОК up}
        if_wired: true
        guards:
          - unless: ОТКАЗ-ЗВОНКА up
            because: {en: the bell may be unable to ring, ru: звонок может быть неработоспособен}
          - *emergency
      - invariant: {when: ПВ1 up, then: ЗВОНОК down}
        if_wired: true
      - invariant: {when: ППВ up, then: ОГНИ-<signal> down}
        if_wired: true
    assumes:
      - en: Either of МВ1 and МВ2 is enough to light the red lamps
        ru: Для включения красных огней достаточно выключения одного из реле МВ1 и МВ2

  - id: MAPS-TWO-TRACKS
    title:
      en: The road is closed, with lights and bells, for as long as either track's unit asks
      ru: Переезд закрыт, с огнями и звонками, пока этого требует блок любого из путей
    document: *manual
    clause: 4.4.6, 4.4.8, 4.4.9
    needs: track2
    limit: {max: 2 s}
    rules:
      - invariant: {when: <either-unit>МВ<output> down, then: ПВ<output> down}
        if_wired: true

  - id: MAPS-WHITE
    title:
      en: The white light is out from the notice until the tail is 150 m past, and with a pre-failure
      ru: Белый огонь погашен от извещения до удаления хвоста на 150 м и при предаварийном отказе
    document: *manual
    clause: 4.1.5, 4.3.7, 4.4.10
    needs: white_light
    limit: {max: 2 s}
    rules:
      - invariant: {when: <prefix>МВ<output> down, then: <prefix>МВБ<output> down}
        if_wired: true
      - invariant: {when: <prefix>МАПС.ОСИ-Б up, then: <prefix>МВБ<output> down}
        if_wired: true
        guards:
          - unless: <prefix>МК down
            because:
              en: a counting point may have failed, and МК puts the white light out
              ru: возможен отказ счётного пункта, белый огонь гасит реле МК
      - invariant: {when: <prefix>МВБ<output> down, then: БЕЛЫЕ down}
        if_wired: true
    assumes:
      - en: The 150 m are from the road's axis, and end at the counting point that stands there
        ru: 150 м отсчитываются от оси переезда, до установленного там счётного пункта
      - en: The pre-failures are those of sheet 23 for the supply and for ПО. With ДСН, or with the
          other white lamp broken, the light may be on or off
        ru: Предаварийные отказы — отказы питания и цепи ПО по листу 23. При ДСН и при обрыве
          другой белой лампы огонь может гореть или не гореть

  - id: MAPS-WHITE-RED
    title:
      en: A white light never shows together with the red ones
      ru: Белый огонь никогда не горит вместе с красными
    document: *manual
    clause: 4.3.7, 4.4.8, 4.4.10
    needs: white_light
    limit: {max: 300 ms, assumed: true}
    rules:
      - invariant: {when: ОГНИ-<signal> up, then: <white> down}
        if_wired: true

  - id: MAPS-RECLOSE
    title:
      en: The crossing closes again, after the strapped time, for a train that lingers beyond it
      ru: При задержке поезда на участке удаления переезд закрывается через время, заданное перемычками
    document: *manual
    clause: 3.3, table 3.1
    limit: {max: 242 s, assumed: true}  # a recording does not tell the straps: the longest time
    rules:
      - invariant: {when: <prefix>МАПС.ОСИ-В up, then: <prefix>МВ1 down}
        if_wired: true
        guards:
          - {unless: <prefix>МВ1.ПОДПИТКА up, because: *held-up}
    limits:
      reclosure-0000:
        {min: 58 s, max: 62 s, assumed: true, title: {en: "Code 0000, 60 s", ru: "Код 0000, 60 с"}}
      reclosure-1000:
        {min: 68 s, max: 72 s, assumed: true, title: {en: "Code 1000, 70 s", ru: "Код 1000, 70 с"}}
      reclosure-0100:
        {min: 78 s, max: 82 s, assumed: true, title: {en: "Code 0100, 80 s", ru: "Код 0100, 80 с"}}
      reclosure-1100:
        {min: 88 s, max: 92 s, assumed: true, title: {en: "Code 1100, 90 s", ru: "Код 1100, 90 с"}}
      reclosure-0010:
        {min: 98 s, max: 102 s, assumed: true, title: {en: "Code 0010, 100 s", ru: "Код 0010, 100 с"}}
      reclosure-1010:
        {min: 108 s, max: 112 s, assumed: true, title: {en: "Code 1010, 110 s", ru: "Код 1010, 110 с"}}
      reclosure-0110:
        {min: 118 s, max: 122 s, assumed: true, title: {en: "Code 0110, 120 s", ru: "Код 0110, 120 с"}}
      reclosure-1110:
        {min: 128 s, max: 132 s, assumed: true, title: {en: "Code 1110, 130 s", ru: "Код 1110, 130 с"}}
      reclosure-0001:
        {min: 138 s, max: 142 s, assumed: true, title: {en: "Code 0001, 140 s", ru: "Код 0001, 140 с"}}
      reclosure-1001:
        {min: 148 s, max: 152 s, assumed: true, title: {en: "Code 1001, 150 s", ru: "Код 1001, 150 с"}}
      reclosure-0101:
        {min: 158 s, max: 162 s, assumed: true, title: {en: "Code 0101, 160 s", ru: "Код 0101, 160 с"}}
      reclosure-1101:
        {min: 178 s, max: 182 s, assumed: true, title: {en: "Code 1101, 180 s", ru: "Код 1101, 180 с"}}
      reclosure-0011:
        {min: 198 s, max: 202 s, assumed: true, title: {en: "Code 0011, 200 s", ru: "Код 0011, 200 с"}}
      reclosure-1011:
        {min: 218 s, max: 222 s, assumed: true, title: {en: "Code 1011, 220 s", ru: "Код 1011, 220 с"}}
      reclosure-0111:
        {min: 238 s, max: 242 s, assumed: true, title: {en: "Code 0111, 240 s", ru: "Код 0111, 240 с"}}
      reclosure-1111:
        max: 242 s
        assumed: true
        title: {en: "Code 1111, which the table lacks", ru: "Код 1111, которого нет в таблице"}
    assumes:
      - en: The time runs from the tail clearing the crossing zone, and is kept to ±2 s
        ru: Время отсчитывается от освобождения зоны переезда хвостом поезда, допуск ±2 с
      - en: The straps are read at power-up, or sooner
        ru: Перемычки читаются при подаче питания или раньше
      - en: With code 1111 the crossing closes again within 240 s, or never opens
        ru: При коде 1111 переезд закрывается повторно не позже 240 с или не открывается вовсе

  - id: MAPS-FLASH
    title:
      en: ММ and М1 flash the two red lamps in turn, and МКМ drops if they stop
      ru: ММ и М1 поочерёдно зажигают две красные лампы, а при их остановке выключается МКМ
    document: *manual
    clause: 4.3.7, 4.3.10–4.3.12, 4.4.7
    limit: {max: 6 s, assumed: true}  # a phase, and the reaction
    rules:
      # М1 is ММ's inverse, so one of them stays down whichever way the flasher stops.
      - invariant: {when: МКМ up, then: <flasher>-ИЛИ-ОТКРЫТ up}
        if_wired: true
    limits:
      flash-phase:
        min: 0.5 s
        max: 1 s
        assumed: true
        title: {en: "ММ up, or down", ru: Импульс или интервал реле ММ}
      flash-skew:
        max: 200 ms
        assumed: true
        title:
          en: Between two relays or lamps that change together
          ru: Между переключениями реле или ламп, работающих вместе
    assumes:
      - en: When the flasher stops, at least one red lamp of each signal is lit or flashes
        ru: При остановке мигания на каждом светофоре горит или мигает хотя бы одна красная лампа
      - en: Once the flasher is repaired, МКМ comes back with no reset
        ru: После устранения отказа мигания МКМ включается без восстановления

  - id: MAPS-STATION
    title:
      en: The station's notice closes the road, and the axle counters take over without a gap
      ru: Извещение со станции закрывает переезд, и счёт осей подхватывает его без перерыва
    document: *manual
    clause: 4.1.3, 4.8.1–4.8.4
    needs: station
    limit: {max: 2 s}
    rules:
      - invariant: {when: <notice>И down, then: ПВ<two> down}
        if_wired: true

  - id: MAPS-SHUNTING
    title:
      en: The shunting signals stay red until the road has been closed for the site's delay
      ru: Маневровые светофоры горят красным, пока переезд не пробудет закрытым заданное время
    document: *manual
    clause: 4.8.6
    needs: shunting_delay
    limit: {max: 5 s, assumed: true}
    rules:
      - invariant: {when: ППВ up, then: МАНЕВРОВЫЙ.К up}
    assumes:
      - en: The red never goes out early, and at most 3 s late. Each closure starts the delay anew
        ru: Красный гаснет не раньше срока и не позже чем на 3 с; при каждом закрытии отсчёт идёт заново
