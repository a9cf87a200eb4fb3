# yaml-language-server: $schema=schemas/bench.schema.json
# What is wired where. It is used only with `--bench bench.yaml`; without that, all is emulated.
# Give your module's address, and try it with `railrig doctor --bench bench.yaml .`
format: 1
name: My bench
out_of_service: false  # railrig never drives equipment that is in service
instruments:
  io: {driver: modbus, url: "tcp://127.0.0.1:5020", input_lag: 2 ms}
signals:
  ЧОВ: {instrument: io, input: 0}
  ЧОВ1: {instrument: io, input: 1}
  НКП: {instrument: io, input: 2}
  ЧКП: {instrument: io, input: 3}
  ЧДСК: {instrument: io, coil: 0}
  ЧОС: {instrument: io, coil: 1}
  НИФП: {instrument: io, coil: 2}
  ЧИФП: {instrument: io, coil: 3}
