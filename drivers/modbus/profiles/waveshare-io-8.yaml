format: 1
name: Waveshare Modbus RTU IO 8CH
outputs: {table: coil, count: 8}
inputs: {table: discrete, count: 8}
setup:
  - {address: 4096, count: 8, value: 0}  # in other modes an output follows its input
