# What a road crossing tells its keeper and the station, its faults, and the reset that ends them.
format: 1

limits:
  fault-found:
    max: 15 s
    assumed: true
    needs: [cabinet, crossing]
    title:
      en: From a fault, or its repair, until the equipment shows it
      ru: От появления или устранения неисправности до её индикации
  reset-done:
    max: 30 s
    assumed: true
    needs: [cabinet, crossing]
    title:
      en: From the reset command, or the proving train, until the counters are at rest
      ru: От команды ВИС или проверочного поезда до исходного состояния счёта осей

requirements:
  - id: APPS-PROTECTING-SIGNALS
    title:
      en: The keeper can stop road and rail traffic, and зГ, КзП, КПО and КП tell the station
      ru: Дежурный может закрыть переезд и оградить его, а зГ, КзП, КПО и КП извещают станцию
    document: &manual УЖДА-12-20 РЭ
    clause: 1.2.22, 2.1.5
    needs: &road [road, crossing]
    assumes:
      - en: зГ, КПО and КП are up while all is well
        ru: в исправном состоянии зГ, КПО и КП под током
      - en: the keeper's closing and protecting buttons act for as long as they are in
        ru: кнопки закрытия и заграждения действуют, пока они нажаты
      - en: the protecting button closes the crossing to road traffic too
        ru: кнопка заграждения закрывает переезд и для автотранспорта
      - &pre-failures
        en: >-
          the loss of one lamp, a main or standby sounder, the strip, the countdown board, a vehicle
          sensor, one feeder, the battery, or one of two УВМП or its link is a pre-failure
        ru: >-
          отказ одной лампы, основного или резервного извещателя, полосы, табло, КЗК, одного фидера,
          батареи, одного из двух УВМП или связи с ним считается предаварийным
      - &emergencies
        en: >-
          the loss of both lamps of a road signal, a pedestrian stop lamp, every УВМП, or the link
          to the station is an emergency failure; a counter fault may show as one
        ru: >-
          отказ обеих ламп переездного светофора, запрещающего огня пешеходного, всех УВМП или связи
          со станцией считается аварийным; отказ счёта осей может быть показан как аварийный

  - id: APPS-COUNTER-FAULT
    title:
      en: A miscount or a faulty sensor closes the crossing, and it does not open by itself
      ru: Сбой счёта или отказ датчика закрывает переезд, и сам он не открывается
    document: *manual
    clause: 1.1.2.8, 1.2.1.5
    needs: *road
    assumes:
      - &miscount
        en: a miscount may show only when the time to re-closure has run out
        ru: сбой счёта может проявиться лишь по истечении времени повторного закрытия
      - en: >-
          a displaced sensor gives 18, 19 or 23–28, a lost zone 20 or 42 and 21 or 43, and channels
          that disagree 22
        ru: >-
          смещение датчика даёт код 18, 19 или 23–28, потеря зоны — 20 или 42 и 21 или 43,
          расхождение каналов — 22

  - id: APPS-RESET
    title:
      en: ИВПК restores only equipment in fault, after РИВ or with a proving train where needed
      ru: ИВПК восстанавливает только отказавшую аппаратуру, при необходимости с РИВ и проверкой
    document: *manual
    clause: 1.1.2.7, 1.1.2.9, 1.1.2.10, 2.3, table 4.1
    needs: *road
    assumes:
      - en: the battery was charged before the run
        ru: перед прогоном батарея заряжена
      - en: a train that has only come in is no fault
        ru: поезд, который только вошёл на участок, сбоем не считается
      - en: >-
          a displaced sensor and a lost zone need a train or the imitator to pass that point and
          leave every section free; a miscount and a power-up do not
        ru: >-
          после смещения датчика или потери его зоны поезд или имитатор должен пройти этот пункт и
          освободить все участки; после сбоя счёта и включения питания это не требуется

  - id: APPS-TRACK-BACKUP
    title:
      en: Track circuits stand in for counters in fault, and reset them once they are clear
      ru: Рельсовые цепи заменяют отказавший счёт осей, а освободившись, восстанавливают его
    document: *manual
    clause: 1.1.3.1
    needs: [road, crossing, automatic_block]
    limits:
      backup-reset-delay:
        min: 10 s
        title:
          en: From the block sections clearing to the automatic reset
          ru: От освобождения блок-участков до автоматического ВИС
      backup-reset-done:
        max: 60 s
        assumed: true
        title:
          en: From the block sections clearing until the counters are at rest
          ru: От освобождения блок-участков до исходного состояния счёта осей

  - id: APPS-STANDBY
    title:
      en: Either УВМП works the crossing alone, and the standby takes over without losing a train
      ru: Каждый УВМП может работать один, а резервный принимает управление, не теряя поезда
    document: *manual
    clause: 1.1.2.2, 2.5.5
    needs: [road, crossing, standby]
    assumes:
      - en: the main УВМП takes the work back once it has been reset
        ru: после восстановления основной УВМП снова принимает управление
      - en: with no УВМП working, at least one lamp of each signal is lit and ВЭМ drops at once
        ru: при отказе всех УВМП на каждом светофоре горит хотя бы одна лампа, а ВЭМ сразу отпадает

  - id: APPS-PANEL
    title:
      en: The panels show whether the crossing is open, its failures and the state of its counters
      ru: Пульт и щиток показывают состояние переезда, его отказы и состояние счёта осей
    document: *manual
    clause: 1.2.21, 2.6.2
    needs: *road
    assumes:
      - *pre-failures
      - *emergencies
      - *miscount
      - en: a feeder or the link to the station that comes back needs no reset
        ru: после восстановления фидера или связи со станцией ВИС не требуется
      - en: a short flash takes under 40% of the period, and a long one over 60%
        ru: короткая вспышка занимает менее 40 % периода, длинная — более 60 %
