format: 1

systems:
  apps: []

groups:
  track: ["1", "2", "3", "4", "5"]
  point: ["1", "2", "3", "4"]

signals:
  ПС<track><point>: {kind: wheels}
  ФИДЕР: {kind: supply}
  U-ФИДЕР: {kind: meter}
  # The keeper's buttons. The manual gives them no circuit names.
  ЗАКРЫТИЕ: {kind: control}
  ПОДДЕРЖАНИЕ: {kind: control}
  # The reset from the station.
  ИВПК: {kind: control}
  А1Л: {kind: lamp}
  А2Л: {kind: lamp}
  М: {kind: relay}
  ВЭМ: {kind: relay}
  ОША: {kind: relay}
  ОШБ: {kind: relay}
  КзП: {kind: relay}
  # Up while there is traffic on each of the modules' two channels (1.2.3).
  RS485-1: {kind: logic}
  RS485-2: {kind: logic}
  # The red lights. With one lamp dead they are dark for a flash, 0.9 s at most (1.2.4).
  ОГНИ: {any: [А1Л, А2Л], bridge: 1.2 s}

requirements:
  - id: APPS-BARRIER-DELAY
    title:
      en: The barriers are let go 14 s after the red lights come on
      ru: Шлагбаумы начинают закрываться через 14 с после включения красных огней
    document: УЖДА-12-20 РЭ
    clause: 1.2.2.2, 1.2.6
    needs: barriers
    delay: {from: ОГНИ rises, to: ВЭМ falls, held: true}
    limit: 13 s .. 15 s
    guards:
      - unless: ПОДДЕРЖАНИЕ up
        only_prolongs: true
        because:
          en: the keeper's hold button keeps ВЭМ up, 1.2.6
          ru: кнопка поддержания бруса удерживает ВЭМ под током, 1.2.6
