# Faults and how they are reported, the reset, and the supply.
format: 1

groups:
  kind: [outer, inner, {white-point: white_light}]  # the groups of counting points

limits:
  start-up:
    max: 20 s
    assumed: true
    title:
      en: From power-up until a unit can take a reset
      ru: От подачи питания до готовности блока к восстановлению
  reset-step:
    min: 2 s
    max: 10 s
    title:
      en: Either pulse of ЛЗП, and the pause between them
      ru: Каждый импульс ЛЗП и интервал между ними
  reset-press:
    min: 3 s
    max: 6 s
    title: {en: The station master's press, ru: Нажатие кнопки дежурным по станции}
  reset-pause:
    min: 2 s
    max: 3 s
    title: {en: Between the station master's presses, ru: Интервал между нажатиями кнопки}
  reset-done:
    min: 20 s
    max: 40 s
    assumed: true
    title:
      en: From the end of the second pulse until МВ is up, about 30 s
      ru: От конца второго импульса до включения МВ, примерно 30 с
  reset-retry:
    min: 45 s
    assumed: true
    title:
      en: From one attempt at a reset until the next
      ru: От одной попытки восстановления до следующей
  unit-supply:
    min: 13.5 V
    max: 16.5 V
    assumed: true
    title:
      en: Supply of a unit, 15 V with an assumed tolerance
      ru: Питание блока, 15 В, допуск принят

requirements:
  - id: MAPS-LIMITED
    title:
      en: МД reports a failed inner point, and an axle there that no outer section announced
      ru: МД сообщает об отказе внутреннего пункта и об оси над ним при свободных внешних участках
    document: &manual 424232-04-ТР
    clause: 4.3.7
    assumes:
      - en: With an inner point failed the road may stay open while the track is free. A train
          closes it as ever, and it opens no sooner than usual
        ru: При отказе внутреннего пункта переезд может быть открыт, пока путь свободен. Поезд
          закрывает его как обычно, а открывается он не раньше обычного
      - en: Movement over an inner point alone closes the road, and keeps МД up, until a reset
        ru: Движение только над внутренним пунктом закрывает переезд и включает МД до восстановления
      - &comes-back
        en: МК and МД come back at the latest when the fault is repaired and the unit reset
        ru: МК и МД возвращаются в исходное состояние не позже устранения отказа и восстановления

  - id: MAPS-HEALTH
    title:
      en: МК is up only while the unit and all its counting points are sound
      ru: МК под током, только пока исправны блок и все его счётные пункты
    document: *manual
    clause: 2.3.2.3, 2.3.2.7, 4.3.7
    assumes:
      - *comes-back
      - &stays-closed
        en: After an outer point's failure, a failed self-test or a power cut, the road stays
          closed until a reset
        ru: После отказа крайнего пункта, отказа самоконтроля или перерыва питания переезд закрыт
          до восстановления

  - id: MAPS-OUTER-POINT
    title:
      en: An outer point that has miscounted still announces a train, and one that fails closes the road
      ru: Крайний пункт после сбоя счёта по-прежнему даёт извещение, а его отказ закрывает переезд
    document: *manual
    clause: 4.8а
    assumes: [*stays-closed]

  - id: MAPS-RESET
    title:
      en: Two pulses of ЛЗП restore a free and sound crossing after power-up or a miscount
      ru: Два импульса ЛЗП восстанавливают свободный исправный переезд после включения или сбоя счёта
    document: *manual
    clause: 3.4.1, 3.4.2, 4.5.3, 4.5.5–4.5.9
    assumes:
      - &bounds
        en: The unit's bounds are the 2–10 s of 4.5.3; those of 4.5.6 are the station master's
        ru: Для блока действуют границы 2–10 с по 4.5.3; границы 4.5.6 относятся к дежурному
      - en: A unit hears ЛЗП only while its own МВ is down, so a miscount in the far section can be
          reset only after re-closure
        ru: Блок воспринимает ЛЗП только при своём выключенном МВ, поэтому сбой на участке удаления
          устраняется лишь после повторного закрытия
      - *stays-closed

  - id: MAPS-RESET-REFUSED
    title:
      en: Mistimed or incomplete pulses, a wheel or a failure leave the crossing closed
      ru: При неверных или неполных импульсах, колесе на датчике или отказе переезд остаётся закрытым
    document: *manual
    clause: 4.5.3, 4.5.6
    assumes:
      - *bounds
      - en: A unit cannot tell a standing train from a miscount. A wheel on any of its sensors, from
          the first pulse until it has restored, blocks that attempt
        ru: Блок не отличает стоящий поезд от сбоя счёта. Колесо на любом его датчике от первого
          импульса до конца восстановления блокирует эту попытку
      - en: An attempt that starts 45 s after the last one ended is heard afresh
        ru: Попытка, начатая через 45 с после конца предыдущей, воспринимается заново

  - id: MAPS-INDICATION
    title:
      en: The four supervision relays tell the station of a closure and of each kind of fault
      ru: Четыре контрольных реле сообщают на станцию о закрытии переезда и о каждом виде отказа
    document: *manual
    clause: 4.6, 4.9.1, 4.10.3, sheet 23
    limit: {max: 5 s, assumed: true}
    rules:
      - invariant: {when: ППВ down, then: зПП down}
        if_wired: true
      - invariant: {when: ППВ down, then: зПО down}
        if_wired: true
      - invariant: {when: ПВ<two> down, then: ППВ down}
        if_wired: true
      - invariant: {when: <prefix>МК down, then: кПП down}
        if_wired: true
      - invariant: {when: МКМ down, then: кПП down}
        if_wired: true
    assumes:
      - en: ППВ tells a free approach from an occupied one, so a fault that closes the road reads as
          occupied
        ru: Свободность участка приближения определяется по ППВ, поэтому отказ, закрывающий переезд,
          отображается как при занятом участке
      - en: A low battery and the loss of the lamps' supply show as on sheet 23, and not as in 4.6.2
        ru: Разряд батареи и пропадание питания ламп отображаются по листу 23, а не по 4.6.2
      - en: A broken red lamp shows while it is dark too
        ru: Обрыв красной лампы контролируется и в холодном состоянии

  - id: MAPS-SUPPLY
    title:
      en: The units and counting points keep within their power, and fail safe without it
      ru: Блоки и счётные пункты не превышают своей мощности, а без питания переезд закрывается
    document: *manual
    clause: 2.3.2.11, 2.3.2.12, 4.7.6
    limits:
      unit-power: {max: 15 VA, title: {en: Power that a unit draws, ru: Мощность блока}}
      point-power:
        max: 2 VA
        title: {en: Power that a counting point draws, ru: Мощность счётного пункта}
      point-supply:
        min: 43.2 V
        max: 52.8 V
        assumed: true
        title:
          en: Supply of a counting point, 48 V with an assumed tolerance
          ru: Питание счётного пункта, 48 В, допуск принят
      unfed-voltage:
        max: 5 V
        assumed: true
        title: {en: Voltage at a point that is cut off, ru: Напряжение на отключённом пункте}
      unfed-current:
        max: 0.01 A
        assumed: true
        title: {en: Current of a part that is cut off, ru: Ток отключённого прибора}
    assumes:
      - en: Below its range a unit may work or close the road, but does not leave it open for a train
        ru: При пониженном питании блок работает или закрывает переезд, но не оставляет его открытым
          перед поездом
      - *stays-closed
