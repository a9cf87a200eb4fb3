format: 1
name: ОВЕН МВ110-16ДН
inputs: {table: holding, address: 51, count: 16}
