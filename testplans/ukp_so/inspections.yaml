# What the operator looks at in a commissioning run. Each point is true of a sound installation.
format: 1

groups:
  numbered: [<unit>]  # whose serial numbers a commissioning run asks for

inspections:
  - id: UKP-INSPECT-SENSORS
    title:
      en: The sensors are rightly placed
      ru: Путевые датчики размещены правильно
    document: &manual УКП СО-У РЭ
    clause: 3.1.4, 3.1.5
    points:
      - en: Each sensor is at least 1000 mm from any rail joint, bonded or insulated
        ru: От каждого датчика до любого стыка, токопроводящего или изолирующего, не менее 1000 мм
      - en: The sensors of the section are on the same rail
        ru: Датчики участка стоят на одной рельсовой нити

  - id: UKP-INSPECT-PANEL
    title:
      en: The front panel of each СРП-У shows it sound
      ru: Лицевая панель каждого СРП-У показывает исправность
    document: *manual
    clause: 4.3.1
    stage: set-up
    points:
      - en: Both displays ЧИСЛО ОСЕЙ have their dot at the lower right, and show the same number
        ru: На обоих индикаторах ЧИСЛО ОСЕЙ точка справа внизу, а числа одинаковы
      - en: >-
          The recorder shows the present date and time, and the dots of ВРЕМЯ blink once a second
        ru: >-
          Регистратор показывает текущие дату и время, точки на индикаторе ВРЕМЯ мигают раз в
          секунду
      - en: ИВ is dark, КП1 is lit, and =U and ~U are lit for the supplies that are present
        ru: ИВ не горит, КП1 горит, =U и ~U горят при наличии своего напряжения
      - en: Where the units are joined by modems, the lamps of the field МОДЕМ are lit
        ru: Если приборы связаны модемами, индикаторы поля МОДЕМ горят
        optional: true
      - en: The lamps ЗОНЫ ПД are dark
        ru: Индикаторы ЗОНЫ ПД не горят
      - en: The lamp Испр. БП burns steadily
        ru: Индикатор «Испр. БП» горит ровно
