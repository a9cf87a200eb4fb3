format: 1
system: apps
name: Однопутный без шлагбаумов
line_speed: 60 km/h
warning_time: 30 s
reclosure: 2 min
sounders: 1
tracks:
  - {even_approach: 550 m, odd_approach: 600 m}
