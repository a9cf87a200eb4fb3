format: 1
system: detector
name: Датчик колеса
line_speed: 60 km/h
lamp: true
