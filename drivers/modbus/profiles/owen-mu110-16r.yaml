format: 1
name: ОВЕН МУ110-16Р
outputs: {table: holding, address: 50, count: 16}
block_writes: true
watchdog:
  address: 48
  step: 1 s
  most: 600
  arm:
    - {address: 16, count: 16, value: 0}  # the safe values
