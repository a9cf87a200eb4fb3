# The modes of a ПЛР, and the buttons and inputs that change them (1.2.3.2.11).
format: 1

groups:
  kind: [{ordinary: ordinary}, {footpath: footpath}, {block-section: block-section}]

limits:
  command-pulse:
    min: 3 s
    max: 10 s
    title: {en: "A pulse on CONFIRM, ЛЗ0 or ЛЗ1", ru: "Импульс на CONFIRM, ЛЗ0 или ЛЗ1"}
  command-pause:
    min: 1 s
    max: 5 s
    title: {en: The pause between two pulses, ru: Пауза между двумя импульсами}
  lamp-test-lit:
    min: 1.7 s
    max: 2.3 s
    assumed: true
    title:
      en: One colour of a lamp test, 2 s with an assumed tolerance
      ru: Один цвет теста индикаторов, 2 с; допуск принят
  lamp-test-dark:
    min: 0.7 s
    max: 1.3 s
    assumed: true
    title:
      en: The dark end of a lamp test, 1 s with an assumed tolerance
      ru: Погасание в конце теста индикаторов, 1 с; допуск принят
  lamp-test-change:
    max: 0.3 s
    assumed: true
    title:
      en: From the first colour of a lamp test to the second
      ru: Смена первого цвета теста индикаторов вторым
  colours-apart:
    min: 50 ms
    assumed: true
    title:
      en: Between red and green coming on, in a lamp that shows them by turns
      ru: Между включениями красного и зелёного у переключающегося индикатора

requirements:
  - id: ESSO-LAMP-TEST
    title:
      en: A ПЛР that is switched on shows red and yellow, then green, then nothing, with СК open
      ru: После включения ПЛР показывает красный и жёлтый, затем зелёный, затем гаснет; СК разомкнут
    document: &manual ЕРКФ.665251.003РЭ
    clause: 1.2.3.2.11.1, 1.2.3.2.11.2, 2.3.2.1

  - id: ESSO-CONFIRM
    title:
      en: A ПЛР shows its layout, and becomes ready only when sound straps are confirmed in good time
      ru: ПЛР показывает конфигурацию и переходит в готовность, только если верные перемычки подтверждены в срок
    document: *manual
    clause: 1.2.3.2.11.3, 2.3.2.3–2.3.2.5, table Г.1
    limits:
      check-press:
        min: 1 s
        max: 5 s
        title: {en: The press of CHECK that calls up the layout, ru: Нажатие CHECK для вывода конфигурации}
      confirm-window:
        max: 30 s
        title: {en: From CHECK to the end of the confirmation, ru: От нажатия CHECK до конца подтверждения}
      layout-greens:
        min: 0.7 s
        max: 1.3 s
        assumed: true
        title:
          en: All lamps green ahead of the layout, 1 s with an assumed tolerance
          ru: Все индикаторы зелёные перед выводом конфигурации, 1 с; допуск принят
    assumes:
      - en: the layout comes on the lamps, and its 30 s start, between CHECK being pressed and a second after it is let go; wrong straps flash in its place
        ru: вывод конфигурации и отсчёт 30 с начинаются между нажатием CHECK и секундой после отпускания; при неверных перемычках вместо неё — мигание
      - &digits
        en: a code reads CP, LINE, SECTION, MODE from the left; layouts 9 and 12 share one in table Г.1, so theirs may be any but another layout's
        ru: код читается слева как CP, LINE, SECTION, MODE; у конфигураций 9 и 12 он в таблице Г.1 общий, поэтому допустим любой, кроме кода другой конфигурации
      - &effect
        en: a command takes effect when its last pulse ends; after a wrong one, the next is heard once the input has been off for 6 s
        ru: команда исполняется по окончании последнего импульса; после ошибочной следующая принимается через 6 с без сигнала
      - en: a board with no supply lights no lamp, whatever else happens to it
        ru: на плате без питания не горит ни один индикатор, что бы с ней ни происходило

  - id: ESSO-BALANCE
    title:
      en: A sensor reads as failed while it balances, after power-up or a long enough break in its supply
      ru: Датчик числится отказавшим, пока идёт его начальная установка после включения или достаточно долгого перерыва питания
    document: *manual
    clause: 1.2.1.7, 2.3.2.6, 2.3.2.8
    limits:
      balancing:
        min: 30 s
        max: 90 s
        title: {en: Balancing of a sensor, ru: Начальная установка датчика}
      sensor-restart:
        min: 10 s
        title: {en: A break in its supply that restarts a sensor, ru: Перерыв питания для перезапуска датчика}
    assumes:
      - en: a shorter break may restart a sensor or not
        ru: более короткий перерыв может перезапустить датчик, а может и нет

  - id: ESSO-RESET
    title:
      en: A double pulse on CONFIRM or ЛЗ0 frees a section, if it is rightly timed and no failure is present
      ru: Двойной импульс на CONFIRM или ЛЗ0 освобождает участок, если выдержаны времена и нет отказов
    document: *manual
    clause: 1.2.3.2.11.4, 1.2.3.2.11.5, table В.1
    assumes:
      - *effect
      - en: a right command does nothing to a free section, and ЛЗ1 does nothing in layout 11
        ru: верная команда не меняет состояния свободного участка, а ЛЗ1 в конфигурации 11 не действует
      - en: a failure that outlasts a reset stays latched, with or without «Ошибка эксплуатации»
        ru: неустранённый отказ остаётся зафиксированным после СЛЗ, с «Ошибкой эксплуатации» или без неё

  - id: ESSO-RESET-LZ1
    needs: ordinary
    title:
      en: In layouts 1 to 10 one pulse on ЛЗ1 frees a section, but only if its last axle was counted out
      ru: В конфигурациях 1–10 один импульс на ЛЗ1 освобождает участок, только если последняя ось сосчитана на выход
    document: *manual
    clause: 1.2.3.2.11.4, table В.1
    assumes:
      - *effect
      - en: a power cut does not count as an axle that went out
        ru: перерыв питания не считается выходом оси

  - id: ESSO-AUTO-RESET
    title:
      en: A lasting signal on АВ resets layouts 11 and 12 and confirms layout 11; other layouts ignore it
      ru: Длительный сигнал на АВ выполняет СЛЗ в конфигурациях 11 и 12 и подтверждает конфигурацию 11; в остальных он не действует
    document: *manual
    clause: 1.2.3.2.10, 1.2.3.2.11.3, 1.2.3.2.11.4, 2.3.2.4
    limits:
      automatic-signal:
        min: 10 s
        title: {en: Unbroken signal on АВ, ru: Непрерывный сигнал на АВ}
      automatic-done:
        max: 10.5 s
        assumed: true
        title:
          en: From the signal on АВ to its effect, 10 s with an assumed tolerance
          ru: От сигнала на АВ до его исполнения, 10 с; допуск принят
    assumes:
      - en: in layout 11 the first 10 s confirm, and 10 s more reset
        ru: в конфигурации 11 первые 10 с подтверждают её, а следующие 10 с выполняют СЛЗ
      - en: a train or a fault during the signal is no error, and the 10 s start again once the sensors are clear and sound
        ru: поезд или отказ во время сигнала — не ошибка; 10 с отсчитываются заново, когда датчики свободны и исправны
      - *digits

  - id: ESSO-MISUSE
    title:
      en: A mistimed or disturbed command, a stuck button, or a count out of range latches «Ошибка эксплуатации»
      ru: Нарушение времён команды, колесо во время неё, залипшая кнопка или счёт вне диапазона дают «Ошибку эксплуатации»
    document: *manual
    clause: 1.2.3.2.11.5, 2.1, table В.1
    rules:
      - invariant: {when: <section>.CONFIRM up, then: <section>.Ф1 down}
        if_wired: true
    limit: {max: 15 s, assumed: true}  # the 10 s of 2.1, and a reaction
    assumes:
      - *effect
      - en: a pulse that is too long is an error without waiting for its end
        ru: слишком длинный импульс даёт ошибку, не дожидаясь его окончания

  - id: ESSO-ANNUAL
    title:
      en: One press of CONFIRM makes a free section show occupied, and the double press brings it back
      ru: Одно нажатие CONFIRM переводит свободный участок в занятость, а двойное возвращает в работу
    document: *manual
    clause: 3.2.4.2
    limits:
      annual-press:
        min: 4 s
        max: 6 s
        title: {en: The single press of CONFIRM, ru: Одиночное нажатие CONFIRM}
      annual-delay:
        min: 4.5 s
        max: 5.5 s
        assumed: true
        title:
          en: From letting CONFIRM go to occupied, 5 s with an assumed tolerance
          ru: От отпускания CONFIRM до занятости, 5 с; допуск принят

  - id: ESSO-CHECK
    title:
      en: While CHECK is held the lamps show present failures in place of latched ones, and no mode changes
      ru: Пока нажата CHECK, индикаторы показывают текущие отказы вместо зафиксированных, а режим не меняется
    document: *manual
    clause: 1.2.3.2.9, 1.2.3.2.11.5, table 5
    limits:
      check-stuck:
        min: 10 s
        title: {en: A press of CHECK that counts as stuck, ru: "Нажатие CHECK, считающееся залипанием"}
    assumes:
      - en: SECTION may show anything but green meanwhile, unless the section is free
        ru: SECTION при этом может показывать что угодно, кроме зелёного, если участок не свободен
      - en: LINE is steady green 10 s after the last error
        ru: LINE горит ровным зелёным через 10 с после последней ошибки
