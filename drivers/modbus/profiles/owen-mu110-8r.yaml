format: 1
name: ОВЕН МУ110-8Р
outputs: {table: holding, address: 50, count: 8}
block_writes: true
watchdog:
  address: 48
  step: 1 s
  most: 600
  arm:
    - {address: 16, count: 8, value: 0}  # the safe values
