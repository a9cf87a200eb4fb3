format: 1

limits:
  closing:
    max: 90 s
    assumed: true
    needs: cabinet
    title:
      en: From the announcement until the barriers are level and the blockers up
      ru: От извещения до закрытия шлагбаумов и подъёма УЗ
  opening:
    max: 45 s
    assumed: true
    needs: cabinet
    title:
      en: From the end of the announcement until the crossing is fully open
      ru: От снятия извещения до полного открытия
  countdown-end:
    max: 20 s
    assumed: true
    needs: [road, countdown]
    title:
      en: From the announcement to the red lights, with a countdown board
      ru: От извещения до красных огней при наличии табло обратного отсчёта

signals:
  # The red lights. With one lamp dead they are dark for a flash, 0.9 s at most (1.2.4).
  ОГНИ: {any: [А1Л, А2Л], bridge: 1.2 s, needs: road}

requirements:
  - id: APPS-BARRIER-DELAY
    title:
      en: The barriers are let go 14 s after the red lights come on
      ru: Шлагбаумы начинают закрываться через 14 с после включения красных огней
    document: УЖДА-12-20 РЭ
    clause: 1.2.2.2, 1.2.6
    needs: [road, crossing, barriers]
    delay: {from: ОГНИ rises, to: ВЭМ falls, held: true}
    limit: 13 s .. 15 s
    guards:
      - unless: ПОДДЕРЖАНИЕ up
        only_prolongs: true
        because:
          en: the keeper's hold button keeps ВЭМ up, 1.2.6
          ru: кнопка поддержания бруса удерживает ВЭМ под током, 1.2.6
