# A pedestrian crossing.
format: 1

signals:
  # The faults that may put a stop lamp out, through no failing of the logic.
  ПП.ПОВРЕЖДЁН-<ped-signal>:
    any: &darkening
      - <ped-signal>.СТОЙ.ОБРЫВ
      - МВС-<ped-signal>.ОБРЫВ
      - БАТАРЕЯ.ОБРЫВ
      - БАТАРЕЯ.РАЗРЯД
    optional: *darkening

requirements:
  - id: PED-SIGNAL
    title:
      en: The stop signal and the sound last from approach until the zone clears, and through a counter fault
      ru: Запрещающий сигнал и звук включены от извещения до освобождения зоны и при отказе счёта осей
    document: &manual УЖДА-12-20 РЭ
    clause: 1.1.2.1, 1.1.2.8, 1.2.1.5, 1.2.2.2, 1.2.5
    needs: ped
    rules:
      - invariant: {when: ОСИ-<track>Ч up, then: <ped-signal>.СТОЙ up}
        guards: &damaged
          - unless: ПП.ПОВРЕЖДЁН-<ped-signal> up
            because:
              en: the test has cut the lamp or its supply
              ru: проверка отключила лампу или её питание
      - invariant: {when: ОСИ-<track>П up, then: <ped-signal>.СТОЙ up}
        guards: *damaged
      - invariant: {when: ОСИ-<track>Н up, then: <ped-signal>.СТОЙ up}
        guards: *damaged
      - invariant: {when: <ped-signal>.СТОЙ up, then: <ped-signal>.ИДИ down}
        guards:
          - unless: <ped-signal>.СТОЙ.ПОДПИТКА up
            because:
              en: the test feeds the stop lamp from elsewhere
              ru: проверка подаёт на запрещающий огонь постороннее питание
    limit: {max: 2 s, assumed: true}
    assumes:
      - en: the stop lamp burns steadily, and the walk lamp is lit whenever it is dark
        ru: запрещающий огонь горит ровно, а когда он погашен, горит разрешающий
      - en: a miscount may show only when the time to re-closure has run out
        ru: сбой счёта может проявиться лишь по истечении времени повторного закрытия
      - en: the battery was charged before the run
        ru: перед прогоном батарея заряжена
      - en: with the УВМП switched off or failed, the stop lamps are lit
        ru: при выключенном или отказавшем УВМП горят запрещающие огни
      - en: a stop lamp that is fed while it should be dark gives Н32 L01, as a site is one crossing, and closes it until a reset
        ru: постороннее питание запрещающего огня даёт Н32 L01, так как переход на объекте один, и закрывает его до ВИС
      - en: a displaced sensor needs a proving train after the reset, and a miscount does not
        ru: после смещения датчика за ВИС нужен проверочный поезд, после сбоя счёта — нет

  - id: PED-STRIP
    title:
      en: The light strip follows the stop signal, its failure is found, and a failed БУСП keeps it dark
      ru: Полоса следует за запрещающим сигналом, её отказ выявляется, а отказавший БУСП её не включает
    document: *manual
    clause: 1.2.2.3, 1.2.33
    needs: [ped, strip]
    assumes:
      - en: the loss of the strip or of its module is a pre-failure
        ru: отказ полосы или её модуля считается предаварийным

  - id: PED-PANEL
    title:
      en: НЕИСПРАВНОСТЬ and АВАРИЯ burn steadily while all is well, and each flashes for its failures
      ru: НЕИСПРАВНОСТЬ и АВАРИЯ горят ровно при исправности и мигают каждый при своём отказе
    document: *manual
    clause: 1.2.21
    needs: ped
    assumes:
      - en: the loss of a sounder, the strip, one feeder, the battery or МДВВ1 is a pre-failure
        ru: отказ извещателя, полосы, одного фидера, батареи или МДВВ1 считается предаварийным
      - en: the loss of a stop lamp or its module, the УВМП or the link to the station is an emergency failure
        ru: отказ запрещающего огня или его модуля, УВМП или связи со станцией считается аварийным
      - en: a feeder that comes back needs no reset
        ru: после восстановления фидера ВИС не требуется
