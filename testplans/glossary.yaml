format: 1
terms: {}
