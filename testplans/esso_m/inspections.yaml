# What the operator looks at in a commissioning run. Each point is true of a sound installation.
format: 1

groups:
  numbered: [<cassette>]  # whose serial numbers a commissioning run asks for

inspections:
  - id: ESSO-INSPECT-POINTS
    title:
      en: The sensors are rightly mounted
      ru: Датчики установлены правильно
    document: &manual ЕРКФ.665251.003РЭ
    clause: table 10
    points:
      - en: The screws of each ДКУ are tight and pinned, with no play
        ru: Крепёж каждого ДКУ затянут и зашплинтован, люфта нет
      - en: The ballast is at least 5 cm below the lowest point of each ККД
        ru: Балласт ниже нижней точки каждого ККД не менее чем на 5 см
      - en: Each ДКУ fits the gauge ШУ-01
        ru: Каждый ДКУ стоит по шаблону ШУ-01
      - en: Each ДКУ is connected to its line as in 2.2.4.2
        ru: Каждый ДКУ подключён к линии по 2.2.4.2

  - id: ESSO-INSPECT-POST
    title:
      en: The boards and the terminal show a working system
      ru: Платы и постовой терминал показывают рабочую систему
    document: *manual
    clause: table 10
    stage: set-up
    points:
      - en: The terminal ПТ has a link with every БР, at its right address, and shows every ПЛР
        ru: Терминал ПТ видит каждый БР по его адресу и показывает все ПЛР
      - en: Each ПЛР has the layout that the project gives it
        ru: Конфигурация каждой ПЛР такая, как в проекте
      - en: Each УПСП and УСКС shows that it receives and passes on the data of its counting point
        ru: >-
          По индикации каждого УПСП и УСКС данные счётного пункта принимаются и передаются дальше
      - en: >-
          Each counting point reaches the ПЛР on the project's channel, has balanced, and shows no
          failure
        ru: >-
          Каждый счётный пункт приходит в ПЛР по проектному каналу, закончил начальную установку и
          не в отказе
      - en: The station master's panel shows each section as it is
        ru: Пульт-табло ДСП показывает каждый участок верно
      - en: >-
          With the sections really free, the terminal shows each reset button's command arriving
          at its own ПЛР
        ru: >-
          При фактически свободных участках по ПТ видно, что команда каждой кнопки СЛЗ приходит в
          свою ПЛР
        optional: true
