# The electronic modules: one by one on a workshop's bench, and in a crossing's cabinet.
format: 1

limits:
  module-startup:
    max: 10 s
    assumed: true
    title: {en: From power-up until a module works, ru: От подачи питания до готовности модуля}
  module-in-service:
    min: 24 V
    assumed: true
    needs: road
    title:
      en: Supply of a module in tests that are not of its supply
      ru: Питание модуля в проверках, не относящихся к питанию

requirements:
  - id: MOD-TWO-CHANNELS
    needs: [road, bus module]
    title:
      en: A module that loses either RS-485 channel, or has a fault on one, has failed as a whole
      ru: Потеря любого из каналов RS-485 или отказ в нём — это отказ всего модуля
    document: &manual УЖДА-12-20 РЭ
    clause: 1.2.3
    assumes:
      - &failed
        en: a failed module drops its outputs, reads its inputs as open, and comes back by itself
        ru: отказавший модуль снимает выходы, читает входы разомкнутыми и возвращается в работу сам
      - &effect
        en: any failed module is a pre-failure; one that works or reads signals, barriers or blockers gives Н38, and closes the crossing until a reset
        ru: отказ любого модуля — предаварийный; модуль светофоров, шлагбаумов или УЗ даёт Н38 и закрывает переезд до ВИС

  - id: MOD-ADDRESS
    needs: [road, bus module]
    title:
      en: A module answers at the odd address that its straps give, a bad strap is error 05, and each НСУ has its own address
      ru: Модуль отвечает по нечётному адресу, заданному перемычками, плохая перемычка даёт ошибку 05, а у каждого НСУ свой адрес
    document: *manual
    clause: 1.2.3.4, Г.1, Г.2, tables 4.2–4.5
    assumes:
      - en: straps are read at power-up, or sooner
        ru: перемычки читаются при подаче питания или раньше
      - en: an even address, or 0, is error 05 too
        ru: чётный или нулевой адрес тоже даёт ошибку 05
      - *effect

  - id: MOD-SUPPLY
    needs: [road, workshop]
    title:
      en: Each module starts and works over its whole supply range, within its rated power
      ru: Каждый модуль запускается и работает во всём диапазоне питания, не превышая паспортной мощности
    document: *manual
    clause: 1.1.4, 1.2.2.4, 1.2.3
    limits:
      module-supply:
        min: 10 V
        max: 36 V
        title: {en: DC supply of a module, ru: Постоянное напряжение питания модуля}
      module-power:
        max: 3 W
        title: {en: "Power that a КСК, МДВ-Б or МВИ draws", ru: "Мощность КСК, МДВ-Б или МВИ"}
      uvir-power:
        max: 9 W
        title: {en: Power that a УВИР-01 draws, ru: Мощность УВИР-01}
      uvm-power:
        max: 2.5 W
        title: {en: Power that a УВМ-01 draws, ru: Мощность УВМ-01}
    assumes:
      - en: after power-up the menu of УВМ-01 opens at its first mode
        ru: после подачи питания меню УВМ-01 открывается на первом режиме

  - id: MOD-KSK
    needs: [road, workshop, ksk]
    title:
      en: КСК reads each of its 16 inputs apart from the others, through a loop of up to 240 Ω
      ru: КСК читает каждый из 16 входов независимо от других, через шлейф до 240 Ом
    document: *manual
    clause: 1.2.3.3, 2.5.14

  - id: MOD-MDVB
    needs: [road, workshop, mdvb]
    title:
      en: МДВ-Б switches both changeovers, senses both currents, and finds a stuck contact or a brief loss of current
      ru: МДВ-Б переключает оба тройника, видит оба тока и находит залипший контакт или краткое пропадание тока
    document: *manual
    clause: 1.2.3.1, table 4.3
    limits:
      mdvb-brief-loss: &brief-loss
        min: 100 ms
        max: 400 ms
        assumed: true
        title: {en: A loss of load current that is brief, ru: Кратковременное пропадание тока нагрузки}
    assumes:
      - en: either digit of НCE XY may carry the error; a stuck contact is 2, 3, 4, 5 or 7
        ru: ошибка может стоять в любом знаке НCE XY; залипший контакт — это 2, 3, 4, 5 или 7
      - &cleared
        en: РИВ clears a local error once its cause has gone
        ru: РИВ снимает локальную ошибку, когда устранена её причина

  - id: MOD-MVI
    needs: [road, workshop, mvi]
    title:
      en: МВИ switches each of its 16 outputs apart from the others
      ru: МВИ переключает каждый из 16 выходов независимо от других
    document: *manual
    clause: 1.2.3.2

  - id: MOD-UVIR
    needs: [road, workshop, uvir]
    title:
      en: Each of the 4 outputs of УВИР-01 drives any allowed 12 V or 24 V coil, and finds one that is wrongly connected
      ru: Каждый из 4 выходов УВИР-01 питает любую допустимую обмотку на 12 или 24 В и находит неверно подключённую
    document: *manual
    clause: 1.2.3.4, table 4.5
    limits:
      uvir-12v:
        min: 10.2 V
        max: 13.8 V
        assumed: true
        title: {en: Voltage across a 12 V coil, ru: Напряжение на обмотке 12 В}
      uvir-24v:
        min: 20.4 V
        max: 27.6 V
        assumed: true
        title: {en: Voltage across a 24 V coil, ru: Напряжение на обмотке 24 В}
      # What the coils themselves take, at the lowest voltage above and with 10 % more resistance.
      uvir-330-ohms:
        min: 1.1 W
        assumed: true
        title: {en: Power that four 330 Ω coils add, ru: Прирост мощности от четырёх обмоток 330 Ом}
      uvir-850-ohms:
        min: 1.75 W
        assumed: true
        title: {en: Power that four 850 Ω coils add, ru: Прирост мощности от четырёх обмоток 850 Ом}
      uvir-off:
        max: 0.5 V
        assumed: true
        title: {en: Voltage on an output that is off, ru: Напряжение на выключенном выходе}
    assumes:
      - en: an open coil and a shorted one are each error 1 or 2 of that output
        ru: обрыв и замыкание обмотки дают ошибку 1 или 2 этого выхода
      - *cleared

  - id: MOD-UVM
    needs: [road, crossing]
    title:
      en: The lamps of УВМ-01 tell working from standby, its display goes back to the clock, and its codes show their causes
      ru: Индикаторы УВМ-01 отличают рабочий модуль от резервного, табло возвращается к часам, а коды отвечают своим причинам
    document: *manual
    clause: 2.5.4–2.5.9, table 4.1, table 4.3
    limits:
      mdvb-brief-loss: *brief-loss
      uvm-idle:
        min: 38 s
        max: 42 s
        assumed: true
        title:
          en: From the last button to the clock, 40 s with an assumed tolerance
          ru: От последнего нажатия до показа времени, 40 с; допуск принят
      uvm-clock:
        max: 3 min
        assumed: true
        title: {en: Error of the clock within a day, ru: Погрешность часов за сутки}
      uvm-set-hold:
        min: 2 s
        title: {en: Holding SET to get back to the clock, ru: Удержание SET для возврата к часам}
      uvm-button-fault:
        max: 30 s
        assumed: true
        title: {en: Finding a faulty button, ru: Обнаружение неисправной кнопки}
      button-flight:
        max: 100 ms
        assumed: true
        title:
          en: Both sides of a sound button open as it moves
          ru: Перелёт контакта исправной кнопки
    assumes:
      - en: a shorter press of SET leaves the menu as it is
        ru: более короткое нажатие SET не выводит из меню
      - en: memory cards are read at power-up, or sooner
        ru: карты памяти читаются при подаче питания или раньше
      - en: Н30 comes of a lamp that is fed while it should be dark, and its subcode is the signal's number
        ru: Н30 вызывает лампа, получающая питание, когда должна быть погашена; подкод — номер светофора
      - en: Н30 is an emergency failure, and closes the crossing until a reset
        ru: Н30 — аварийный отказ, закрывающий переезд до ВИС
      - en: a brief break in a steadily lit lamp is local error 9 of its МДВ-Б, and a failure until РИВ
        ru: краткий обрыв ровно горящей лампы даёт локальную ошибку 9 её МДВ-Б и отказ до нажатия РИВ
