format: 1

signals:
  # Station А, which even trains leave.
  НДСК: &control {kind: control}
  НОДСК: *control
  ЧОС: *control
  НФП: *control
  НИФП: *control
  ЧОВ: &relay {kind: relay}
  ЧОВР: *relay
  ЧОВ1: *relay
  НКП: *relay
  НКИ: *relay
  НИВ: *relay
  НДСО: &lamp {kind: lamp}
  ЧПС: *lamp
  ЧПО: *lamp
  НПП: *lamp
  # Station Б, which odd trains leave.
  ЧДСК: *control
  ЧОДСК: *control
  НОС: *control
  ЧФП: *control
  ЧИФП: *control
  НОВ: *relay
  НОВ1: *relay
  ЧКП: *relay
  ЧКИ: *relay
  ЧИВ: *relay
  ЧДСО: *lamp
  НПС: *lamp
  НПО: *lamp
  ЧПП: *lamp

requirements:
  - id: MPAB-CHOV1-RELEASE
    title:
      en: ЧОВ1 releases slowly once ЧОВ opens its coil circuit
      ru: ЧОВ1 отпускает с замедлением, когда ЧОВ размыкает цепь его обмотки
    document: УЖДА-05-03 РЭ
    clause: 1.5.1.3, 1.5.3.3
    delay: {from: ЧОВ falls, to: ЧОВ1 falls, held: true}
    limit: 0.40 s .. 0.45 s
    show: [ЧОС]
    guards:
      - unless: НКП down
        because:
          en: НКП opens the same coil circuit, 1.7.5.2
          ru: НКП размыкает ту же цепь обмотки, 1.7.5.2
      - unless: ЧОВР up
        because:
          en: a standby set feeds ЧОВ1 too, 1.7.5.1
          ru: резервный комплект тоже питает ЧОВ1, 1.7.5.1

  - id: MPAB-ONE-DIRECTION
    title:
      en: The two stations never have leave to depart at once
      ru: Отправление никогда не разрешено обеим станциям сразу
    document: УЖДА-05-03 РЭ
    clause: 1.2.10 а, 1.7.5.2
    invariant: {when: ЧОВ1 up, then: НОВ1 down}
    # After a cancelled consent the old direction's relay takes its release time to drop.
    limit: {max: 0.45 s, assumed: true}
    show: [ЧДСК, НДСК]
