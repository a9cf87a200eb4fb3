format: 1
name: Waveshare Modbus Relay, 8 channels
outputs: {table: coil, count: 8}
setup:
  - {address: 4096, count: 8, value: 0, optional: true}  # in other modes a relay follows its input
