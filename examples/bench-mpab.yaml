# A bench for both МПАБ cabinets. Its wiring table is in docs/example-benches.md.
# Put in your own addresses and dates, then: railrig doctor --bench bench-mpab.yaml
format: 1
name: МПАБ bench
out_of_service: false  # true only once the equipment is out of service

instruments:
  # CAN events time the relays that matter; the slow RS-485 line does the rest.
  fast: {driver: canopen, url: "socketcan://can0", node: 5, input_lag: 3 ms}
  relays-a: &relays
    driver: modbus
    url: rtu:///dev/ttyUSB0
    baud: 115200
    stop_bits: 2
    unit: 1
    profile: wb-mr6c
    debounce: 5 ms
    input_lag: 2 ms
    output_lag: 20 ms
  relays-b: {<<: *relays, unit: 2}
  relays-c: {<<: *relays, unit: 3}
  lamps: {driver: modbus, url: "rtu:///dev/ttyUSB2", baud: 115200, unit: 16, profile: owen-mv110-16dn, input_lag: 5 ms}
  wheels-a: {driver: keysight-33500, url: "TCPIP::wheels-a.invalid::5025::SOCKET"}
  wheels-b: {driver: keysight-33500, url: "TCPIP::wheels-b.invalid::5025::SOCKET"}
  supply: {driver: rigol-dp800, url: "TCPIP::supply.invalid::5555::SOCKET"}
  meter: {driver: keysight-dmm, url: "TCPIP::meter.invalid::5025::SOCKET", calibrated_until: 2027-06-30}
  switch: {driver: keysight-34970a, url: "ASRL/dev/ttyUSB1::INSTR"}

signals:
  ЧОВ: {instrument: fast, input: 0}
  ЧОВ1: {instrument: fast, input: 1}
  НКП: {instrument: fast, input: 2}
  НКИ: {instrument: fast, input: 3, contact: back}
  НОВ: {instrument: fast, input: 4}
  НОВ1: {instrument: fast, input: 5}
  ЧКП: {instrument: fast, input: 6}
  ЧКИ: {instrument: fast, input: 7, contact: back}
  НДСО: {instrument: lamps, input: 0}
  ЧПС: {instrument: lamps, input: 1}
  ЧПО: {instrument: lamps, input: 2}
  НПП: {instrument: lamps, input: 3}
  НКП.Б: {instrument: lamps, input: 4}
  НКП.К: {instrument: lamps, input: 5}
  НИВ: {instrument: lamps, input: 6}
  ЧЭЗ: {instrument: lamps, input: 7}
  ЧДСО: {instrument: lamps, input: 8}
  НПС: {instrument: lamps, input: 9}
  НПО: {instrument: lamps, input: 10}
  ЧПП: {instrument: lamps, input: 11}
  ЧКП.Б: {instrument: lamps, input: 12}
  ЧКП.К: {instrument: lamps, input: 13}
  ЧИВ: {instrument: lamps, input: 14}
  НЭЗ: {instrument: lamps, input: 15}
  НДСК: {instrument: relays-a, coil: 0}
  НОДСК: {instrument: relays-a, coil: 1}
  ЧОС: {instrument: relays-a, coil: 2}
  НФП: {instrument: relays-a, coil: 3}
  НИФП: {instrument: relays-a, coil: 4}
  ЧДСК: {instrument: relays-b, coil: 0}
  ЧОДСК: {instrument: relays-b, coil: 1}
  НОС: {instrument: relays-b, coil: 2}
  ЧФП: {instrument: relays-b, coil: 3}
  ЧИФП: {instrument: relays-b, coil: 4}
  ЧОХК: {instrument: relays-c, coil: 0}
  ЧЖХ: {instrument: relays-c, coil: 1}
  ЧЖТ: {instrument: relays-c, coil: 2}
  НОХК: {instrument: relays-c, coil: 3}
  НЖХ: {instrument: relays-c, coil: 4}
  НЖТ: {instrument: relays-c, coil: 5}

faults:
  ЛИНИЯ: {instrument: relays-b, coil: 5, feedback: {instrument: relays-b, input: 0}}

wheels:
  ПД-А: {instrument: wheels-a}
  ПД-Б: {instrument: wheels-b}

supplies:
  НСРП: {instrument: supply, channel: 1, volts: 24 V, ceiling: 30 V, amps: 2 A, start_up: 10 s}
  ЧСРП: {instrument: supply, channel: 2, volts: 24 V, ceiling: 30 V, amps: 2 A, start_up: 10 s}

meters:
  U-НСРП: {instrument: meter, route: {instrument: switch, coil: 101}}
  U-ЧСРП: {instrument: meter, route: {instrument: switch, coil: 102}}

contactor:
  instrument: relays-a
  coil: 5
  feedback: {instrument: relays-a, input: 0}
  feeds: [НСРП, ЧСРП]
stop: {instrument: relays-a, input: 1}
