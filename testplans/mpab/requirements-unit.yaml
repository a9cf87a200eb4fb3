# The СРП-У inside the МПАБ family: its sensor, supply, modem and recorder.
format: 1

requirements:
  - id: MPAB-STARTUP
    title:
      en: Power-up shows Н09; after РИВ and a reset the unit sets itself up and КП comes up
      ru: После включения виден Н09; после РИВ и ИВИС прибор настраивается и КП встаёт под ток
    document: &manual УЖДА-05-03 РЭ
    clause: 2.3.4.3–2.3.4.6, А.2.3.3, Б.2.3.3
    assumes:
      - en: the brief press of ИФП that the lamp ИВ is timed after lasts 1 s
        ru: кратковременное нажатие ИФП, после которого измеряется свечение ИВ, длится 1 с
    limits:
      startup-time:
        max: 3 min
        title: {en: From a reset to the end of set-up, ru: От восстановления до конца настройки}
      startup-display:
        max: 10 s
        assumed: true
        title: {en: From a restart to its code, ru: От перезапуска до появления его кода}
      startup-lamp:
        min: 2 s
        max: 3 s
        title: {en: Time that the unit's lamp ИВ is lit, ru: Время свечения индикатора ИВ на приборе}

  - id: MPAB-RIV
    title:
      en: After a grave error in a unit a reset works only once РИВ has been pressed
      ru: После серьёзной ошибки прибора ИВИС проходит только после нажатия РИВ
    document: *manual
    clause: 2.5, tables 8, А.2.1
    assumes:
      - en: only РИВ at the unit with the error, pressed after the error, counts; it brings Н00
        ru: действует только РИВ прибора с ошибкой, нажатая после её появления; она даёт Н00
      - en: a supply that falls to a third of its least voltage for 2 s restarts the unit
        ru: провал питания до трети наименьшего напряжения на 2 с перезапускает прибор

  - &sensor
    id: MPAB-SENSOR
    needs: no nsu
    title:
      en: Each fault at a counting point shows its own code
      ru: Каждая неисправность счётного пункта показывается своим кодом
    document: *manual
    clause: tables 5, 8
    assumes:
      - &blocks
        en: a fault holds down КП of the point's own sections until a reset
        ru: неисправность держит без тока КП прилегающих к пункту участков до ИВИС
      - en: РРР is no fault, and bars no train
        ru: РРР — не отказ, и движению не препятствует
      - en: an uncounted axle, for Р03, is a wheel that only one zone saw
        ru: недосчёт для Р03 — это колесо, замеченное только одной зоной
    limits:
      sensor-brief-loss: &brief
        min: 0.1 s
        max: 0.3 s
        assumed: true
        title: {en: A loss of signal that counts as brief, ru: Кратковременное пропадание сигнала}
      sensor-blind: &blind
        max: 2 s
        assumed: true
        title:
          en: From the loss of a zone until КП is down, as for an axle
          ru: От пропадания зоны до выключения КП, как и при входе оси
      sensor-hits-forgotten:
        min: 59 min
        max: 61 min
        assumed: true
        title:
          en: From the second hit until РРР goes (60 min, with an assumed tolerance)
          ru: От второй подработки до снятия РРР (60 мин, допуск принят)

  - <<: *sensor
    needs: nsu
    clause: А.1.7.1.1, tables А.2.1, А.2.2
    assumes: [*blocks]
    limits:
      sensor-brief-loss: *brief
      sensor-blind: *blind

  - id: MPAB-DIRECTION
    title:
      en: Passes in one direction move both counts the same way, unless a sensor's pairs are swapped
      ru: Проходы в одну сторону меняют оба числа одинаково, если пары датчика не перепутаны
    document: *manual
    clause: "3.4"
    limits:
      sensor-count-shown:
        max: 30 s
        assumed: true
        title:
          en: Wait for a count or a code to replace ННН
          ru: Ожидание числа или кода на месте ННН

  - id: MPAB-SUPPLY
    title:
      en: The СРП-У works over its supply range within its rated power, and through a long outage
      ru: СРП-У работает во всём диапазоне питания, не превышая мощности, и при долгом отключении сети
    document: *manual
    clause: 1.2.4, 1.4, 1.7.4, 3.5
    limits:
      unit-supply:
        min: 10 V
        max: 30 V
        title: {en: DC supply of the СРП-У, ru: Постоянное напряжение питания СРП-У}
      unit-power:
        max: 18 W
        title:
          en: Power that the СРП-У draws
          ru: Мощность, потребляемая СРП-У
      ups-in-service:
        min: 13 V
        title: {en: Output of the ИБП in normal service, ru: Выход ИБП в обычной работе}
      ups-charge:
        max: 24 h
        title: {en: Time that the battery takes to charge, ru: Время заряда батареи}
      ups-endurance:
        min: 8 h
        title: {en: Time that the system works without AC, ru: Время работы системы без сети}
      ups-charging:
        min: 1 VA
        assumed: true
        title:
          en: Extra power that the ИБП draws once the outage has drained its battery
          ru: Прирост потребления ИБП после разряда батареи

  - id: MPAB-UNIT
    title:
      en: The modem, the recorder, the ДС block and the ИБП work as described
      ru: Модем, регистратор, блок ДС и ИБП работают согласно описанию
    document: *manual
    clause: 1.4, 1.7.3.6, 1.7.3.8, 2.2.3.2
    assumes:
      - en: the ДС block is read with the other units on its line switched off
        ru: блок ДС измеряется при выключенных остальных приборах его линии
      - en: the recorder of the СРП-У-02 has the modes and times of the СРП-У
        ru: у регистратора СРП-У-02 те же режимы и выдержки, что у СРП-У
      - en: each change of a count's display is an event in the log
        ru: каждая смена показания индикатора числа осей — событие в журнале
    limits:
      ups-input:
        min: 12.6 V
        max: 15.4 V
        title: {en: AC input of the ИБП, ru: Переменное напряжение на входе ИБП}
      ups-output:
        min: 10.7 V
        max: 17.0 V
        title: {en: Output of the ИБП, ru: Напряжение на выходе ИБП}
      ups-power:
        max: 25 VA
        title:
          en: Power that the ИБП draws
          ru: Мощность, потребляемая ИБП
      ups-input-off:
        max: 0.1 A
        assumed: true
        title: {en: Current at the input with AC removed, ru: Ток на входе при отключённой сети}
      hybrid-residue:
        max: 90 mV
        title: {en: AC at the receiver terminals, ru: Переменное напряжение на клеммах приёмника}
      recorder-hold:
        min: 3 s
        title: {en: Press of РЕЖИМ that opens set-up, ru: Нажатие РЕЖИМ для входа в установку}
      recorder-short-press:
        max: 2.5 s
        assumed: true
        title:
          en: Press of РЕЖИМ that must not open set-up
          ru: Нажатие РЕЖИМ, недостаточное для входа в установку
      recorder-setup-idle:
        min: 19 s
        max: 21 s
        assumed: true
        title:
          en: Idle time that ends set-up (20 s, with an assumed tolerance)
          ru: Выход из установки по бездействию (20 с, допуск принят)
      recorder-browse-idle:
        min: 115 s
        max: 125 s
        assumed: true
        title:
          en: Idle time that ends browsing (2 min, with an assumed tolerance)
          ru: Выход из просмотра по бездействию (2 мин, допуск принят)
      recorder-charge:
        min: 24 h
        title: {en: Time powered beforehand, ru: Предшествующее время под питанием}
      recorder-keeps:
        min: 168 h
        title: {en: Time that log and clock last unpowered, ru: Сохранность журнала и часов без питания}
      recorder-clock-error:
        max: 5 min
        assumed: true
        title: {en: Error of the clock over that time, ru: Уход часов за это время}
      recorder-no-data:
        min: 0.8 s
        max: 1.2 s
        assumed: true
        title:
          en: From the loss of data to Н63 (1 s, with an assumed tolerance)
          ru: От потери данных до Н63 (1 с, допуск принят)

  - id: NSU-SUPPLY
    needs: nsu
    title:
      en: БП НСУ-01 holds its output, and the НСУ works over its range within its rated power
      ru: БП НСУ-01 держит выходное напряжение, а НСУ работает во всём диапазоне, не превышая мощности
    document: *manual
    clause: А.1.4
    limits:
      nsu-supply-input:
        min: 9 V
        max: 36 V
        title: {en: DC input of БП НСУ-01, ru: Постоянное напряжение на входе БП НСУ-01}
      nsu-supply-output:
        min: 213.75 V
        max: 236.25 V
        title: {en: Output of БП НСУ-01 (225 V ± 5 %), ru: Выход БП НСУ-01 (225 В ± 5 %)}
      nsu-supply-range:
        min: 120 V
        max: 350 V
        title: {en: DC supply of the НСУ, ru: Постоянное напряжение питания НСУ}
      nsu-supply-power:
        max: 2.5 W
        title:
          en: Power that the НСУ draws
          ru: Мощность, потребляемая НСУ
