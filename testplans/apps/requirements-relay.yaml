# АППС-УУ (appendix Б) and АППС-ДП (appendix В), which give their results to relay circuits.
format: 1

signals:
  # An axle in a section, by the wheels that the rig has played.
  ЗАНЯТ-<track>ЧП: &uu
    {axles: [ПС<track>1, ПС<track>2], order: even, zeroed_by: [ИВК], refusable: true, needs: uu}
  ЗАНЯТ-<track>ПП: {<<: *uu, axles: [ПС<track>2, ПС<track>3]}
  ЗАНЯТ-<track>НП: {<<: *uu, axles: [ПС<track>3, ПС<track>4]}
  ЗАНЯТ-<track>ДП: {<<: *uu, axles: [ПС<track>2, ПС<track>3], zeroed_by: [ИЗВЕЩЕНИЕ], needs: dp}
  # The same, of a train that is heading for the crossing.
  ИДЁТ-<track>Ч: {<<: *uu, axles: [ПС<track>1, ПС<track>2], inbound: true}
  ИДЁТ-<track>Н: {<<: *uu, axles: [ПС<track>4, ПС<track>3], order: odd, inbound: true}

requirements:
  - id: UU-SECTIONS
    needs: uu
    title:
      en: On each track ЧП, ПП and НП are down while their sections hold an axle, and up otherwise
      ru: На каждом пути ЧП, ПП и НП без тока, пока на их участках есть ось, а иначе под током
    document: &manual УЖДА-12-20 РЭ
    clause: Б.1.4, Б.2.10
    limit: &release {max: 2 s, assumed: true}
    rules:
      - invariant: {when: ЗАНЯТ-<track>ЧП up, then: <track>ЧП down}
      - invariant: {when: ЗАНЯТ-<track>ПП up, then: <track>ПП down}
      - invariant: {when: ЗАНЯТ-<track>НП up, then: <track>НП down}

  - id: UU-CONTROL
    needs: uu
    title:
      en: ЧВ or НВ is down for a train of its track and direction until it has crossed, and again at re-closure
      ru: ЧВ или НВ без тока, пока поезд его пути и направления не пройдёт переезд, и вновь при повторном закрытии
    document: *manual
    clause: Б.2.6, Б.2.7, Б.2.9
    limit: *release
    rules:
      - invariant: {when: ИДЁТ-<track>Ч up, then: <track>ЧВ down}
      - invariant: {when: ИДЁТ-<track>Н up, then: <track>НВ down}
      - invariant: {when: ЗАНЯТ-<track>ПП up, then: <track>ЧВ down}
        guards:
          - unless: <track>НВ down
            because:
              en: either relay closes the crossing, Б.2.9
              ru: переезд закрывает любое из двух реле, Б.2.9
    assumes:
      - en: either of the track's ЧВ and НВ may drop at re-closure
        ru: при повторном закрытии может отпустить любое из реле ЧВ и НВ этого пути
      - en: a train that backs out of its approach lets the crossing open
        ru: когда поезд осаживает с участка приближения, переезд открывается

  - id: UU-HEALTH
    needs: uu
    title:
      en: КИ drops on a fault, ВБС also for a train, and ИВК works ИВ1 to reset counters that are in fault
      ru: КИ отпускает при отказе, ВБС — ещё и при поезде, а ИВК через ИВ1 восстанавливает счёт после сбоя
    document: *manual
    clause: 1.1.2.8–1.1.2.10, Б.2.8, Б.2.11–Б.2.15
    limits:
      uu-miscount:
        max: 60 s
        assumed: true
        title:
          en: From the time of re-closure until a miscount shows
          ru: От срока повторного закрытия до обнаружения сбоя счёта
      uu-reset:
        max: 15 s
        assumed: true
        title: {en: From ИВК until the counters are reset, ru: От нажатия ИВК до восстановления счёта}
      uu-supply:
        min: 10 V
        max: 36 V
        title: {en: DC supply of АППС-УУ, ru: Постоянное напряжение питания АППС-УУ}
    assumes:
      - en: ВБС is up while the equipment is sound and every section is free
        ru: ВБС под током, пока аппаратура исправна и все участки свободны
      - en: a miscount may not show before re-closure, and a train that has only come in is no fault
        ru: сбой счёта может не проявиться до повторного закрытия, а просто вошедший поезд — не сбой
      - &proving
        en: a displaced sensor needs a proving train, and a miscount needs none
        ru: после смещения датчика нужен проверочный поезд, а после сбоя счёта не нужен
      - &failed
        en: a failed module or controller drops its relays
        ru: отказавший модуль или УВМП отпускает свои реле

  - id: DP-CLEAR
    needs: dp
    title:
      en: A track's ПП is down while an axle is on the crossing, and up within 10 s of the tail passing
      ru: ПП пути без тока, пока на переходе есть ось, и встаёт не позднее 10 с после прохода хвоста
    document: *manual
    clause: В.1.1, В.2.1
    limit: *release
    rules:
      - invariant: {when: ЗАНЯТ-<track>ДП up, then: <track>ПП down}
    limits:
      dp-clear:
        max: 10 s
        title: {en: From the tail passing until ПП is up, ru: От прохода хвоста до подъёма ПП}
    assumes:
      - en: the warning ends when ПП comes up, counting from the last axle at the far point
        ru: сигнализация выключается подъёмом ПП; отсчёт — от последней оси на дальнем пункте

  - id: DP-RESET
    needs: dp
    title:
      en: К drops on a fault, and sound counters that are in fault reset when the notice ends, and not before
      ru: К отпускает при отказе, а исправные счётчики после сбоя восстанавливаются со снятием извещения, но не раньше
    document: *manual
    clause: 1.1.3.3, В.1.4, В.2.1
    limits:
      dp-reset:
        max: 15 s
        assumed: true
        title:
          en: From the end of the notice until the counters are reset
          ru: От снятия извещения до восстановления счёта
    assumes: [*proving, *failed]
