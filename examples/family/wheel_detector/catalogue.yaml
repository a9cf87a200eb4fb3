format: 1

systems:
  detector: []

features:
  lamp: {en: a lamp on the panel, ru: лампа на пульте}

signals:
  ДК: {kind: wheels}
  ТЕСТ: {kind: control}
  РД: {kind: relay}
  ЛД: {kind: lamp, needs: lamp}

terms:
  ТЕСТ:
    what: {en: the detector's test button, ru: кнопка проверки датчика}

limits:
  reaction:
    max: 1 s
    assumed: true
    title: {en: Time to react, ru: Время реакции}

requirements:
  - id: DETECTOR-HOLD
    title: {en: РД stays up for 2 s, ru: Замедление реле РД на отпускание}
    delay: {from: ТЕСТ falls, to: РД falls}
    limit: {min: 1.8 s, max: 2.3 s}

  - id: DETECTOR-WHEEL
    title: {en: A wheel picks up РД, ru: Срабатывание реле РД от колеса}

  - id: DETECTOR-LAMP
    title: {en: The lamp repeats РД, ru: Повторение реле РД лампой}
    needs: lamp
